-- CREG 071/2006 annex 1.2: the demand of the month before, by day type.
with prior_days as (
    select
        month,
        is_preliminary,
        cast(unnest(generate_series(first_day - interval 1 month, first_day - 1, interval 1 day)) as date) as date
    from {{ ref('month_parameters') }}
),

hourly as (
    select date, kwh, 1 as demand_hours from {{ source('inputs', 'demand') }}
    union all
    select date, verified_kwh as kwh, 0 as demand_hours from {{ source('inputs', 'ddv') }}
    union all
    select date, verified_kwh as kwh, 0 as demand_hours from {{ source('inputs', 'demand_response') }}
    union all
    select date, kwh, 0 as demand_hours from {{ source('inputs', 'rationing') }}
),

-- Only the run of a month in progress is given the hours of the month before.
metered as (
    select prior_days.date, exact_sum(hourly.kwh) as day_kwh
    from prior_days
    inner join hourly on prior_days.date = hourly.date
    where prior_days.is_preliminary
    group by prior_days.date
    having sum(hourly.demand_hours) = 24
),

typed as (
    select
        prior_days.month,
        {{ day_type('prior_days.date', 'holidays.date') }} as day_type,
        metered.day_kwh
    from prior_days
    left join {{ source('run', 'holidays') }} as holidays on prior_days.date = holidays.date
    left join metered on prior_days.date = metered.date
),

counted as (
    select
        month,
        day_type,
        count(*) as prior_days,
        if(count(day_kwh) = count(*), exact_sum(day_kwh), null) as metered_kwh
    from typed
    group by month, day_type
),

types as (
    select
        counted.month,
        counted.day_type,
        counted.prior_days,
        case
            when supplied.month is null then counted.metered_kwh
            when counted.day_type = 'ordinary' then supplied.ordinary_kwh
            when counted.day_type = 'saturday' then supplied.saturday_kwh
            else supplied.holiday_kwh
        end as prior_type_kwh
    from counted
    left join {{ source('inputs', 'prior_demand') }} as supplied on counted.month = supplied.month
),

totals as (
    select month, exact_sum(prior_type_kwh) as prior_month_kwh from types
    group by month
    having count(prior_type_kwh) = count(*)
),

terms as (
    select types.*, totals.prior_month_kwh
    from types
    inner join totals on types.month = totals.month
)

select
    *,
    ratio(prior_type_kwh, prior_month_kwh * prior_days) as day_share
from terms
