with runs as (
    select * from {{ ref('month_test_runs') }}
    where tested_on between first_day and last_day
)

select
    runs.month,
    runs.tested_on as date,
    runs.plant,
    runs.hour,
    runs.target_kwh,
    runs.generated_kwh,
    runs.outcome,
    stops.failed_on,
    stops.failed_on is not null as is_stopped
from runs
left join {{ ref('rrid_stops') }} as stops on runs.tested_on = stops.date and runs.plant = stops.plant
union all
select
    stops.month,
    stops.date,
    stops.plant,
    null as hour,
    null as target_kwh,
    null as generated_kwh,
    null as outcome,
    stops.failed_on,
    stops.failed_on is not null as is_stopped
from {{ ref('rrid_stops') }} as stops
left join runs on stops.date = runs.tested_on and stops.plant = runs.plant
where runs.plant is null
