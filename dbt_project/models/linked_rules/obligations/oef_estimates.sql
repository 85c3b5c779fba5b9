-- CREG 071/2006 annex 1.2: for the second liquidation, the monthly obligation is spread as last month's demand was.
with prior_days as (
    select
        month,
        cast(unnest(generate_series(first_day - interval 1 month, first_day - 1, interval 1 day)) as date) as date
    from {{ ref('month_parameters') }}
),

typed as (
    select
        prior_days.month,
        {{ day_type('prior_days.date', 'holidays.date') }} as day_type
    from prior_days
    left join {{ source('run', 'holidays') }} as holidays on prior_days.date = holidays.date
),

counted as (
    select month, day_type, count(*) as prior_days from typed
    group by month, day_type
),

terms as (
    select
        obligations.month,
        obligations.plant,
        counted.day_type,
        obligations.omefr_kwh,
        counted.prior_days,
        case counted.day_type
            when 'ordinary' then demand.ordinary_kwh
            when 'saturday' then demand.saturday_kwh
            else demand.holiday_kwh
        end as prior_type_kwh,
        demand.ordinary_kwh + demand.saturday_kwh + demand.holiday_kwh as prior_month_kwh
    from {{ ref('plant_obligations') }} as obligations
    inner join counted on obligations.month = counted.month
    inner join {{ source('inputs', 'prior_demand') }} as demand on obligations.month = demand.month
)

select
    *,
    ratio(omefr_kwh * prior_type_kwh, prior_month_kwh * prior_days) as odefr_kwh
from terms
