-- 2016 overview paper, section VII: pay stops from the plant's last real generation until it passes a test.
select
    days.month,
    days.date,
    runs.plant,
    min(runs.tested_on) as failed_on
from {{ ref('month_test_runs') }} as runs
inner join {{ ref('days') }} as days
    on
        runs.month = days.month
        and days.date >= least(runs.last_generated_on + 1, runs.tested_on)
        and days.date < coalesce(runs.passed_on, runs.last_day + 1)
where runs.outcome = 'failed'
group by days.month, days.date, runs.plant
