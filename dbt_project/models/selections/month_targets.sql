-- A needed month that was not supplied keeps its row, empty, so that it can be named.
with years as (
    select distinct
        month,
        target_year_start
    from {{ ref('month_assignments') }}
),

needed as (
    select
        years.month,
        add_months(years.target_year_start, steps.step) as target_month
    from years
    cross join generate_series(0, 11) as steps (step)
    union
    select
        month,
        month as target_month
    from {{ ref('month_parameters') }}
)

select
    needed.month,
    needed.target_month,
    targets.target_kwh,
    if(needed.target_month = needed.month, targets.projected_kwh, null) as projected_kwh
from needed
left join {{ source('inputs', 'target_demand') }} as targets on needed.target_month = targets.month
