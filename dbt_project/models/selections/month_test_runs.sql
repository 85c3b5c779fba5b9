-- 2016 overview paper, section VII: the month's availability tests, and the failures of other months that reach it.
with judged as (
    select
        months.month,
        months.first_day,
        months.last_day,
        months.test_tolerance_share,
        months.test_repeat_days,
        runs.date as tested_on,
        runs.hour,
        runs.plant,
        runs.target_kwh,
        runs.generated_kwh,
        runs.last_generated_on,
        round_energy(runs.generated_kwh - runs.target_kwh * (1 - months.test_tolerance_share)) >= 0 as is_passed
    from {{ ref('month_parameters') }} as months
    cross join {{ source('inputs', 'test_runs') }} as runs
),

followed as (
    select
        *,
        min(if(is_passed, tested_on, null)) over (partition by month, plant order by tested_on desc, hour desc)
            as passed_on
    from judged
),

decided as (
    select
        *,
        case
            when is_passed then 'passed'
            when passed_on - tested_on <= test_repeat_days then 'passed_on_repeat'
            else 'failed'
        end as outcome
    from followed
)

select * from decided
where
    tested_on between first_day and last_day
    or (
        outcome = 'failed'
        and least(last_generated_on + 1, tested_on) <= last_day
        and coalesce(passed_on > first_day, true)
    )
