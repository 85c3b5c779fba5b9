-- CREG 071/2006 annex 1.3: the day's obligations, spread over its hours as demand was.
with obligations as (
    select month, date, exact_sum(odefr_kwh) as total_odefr_kwh, exact_sum(owed_kwh) as total_owed_kwh
    from {{ ref('oef_daily') }}
    group by month, date
),

terms as (
    select
        obligations.month,
        obligations.date,
        demand.hour,
        obligations.total_odefr_kwh,
        obligations.total_owed_kwh,
        demand.kwh as dc_kwh,
        days.dc_kwh as day_dc_kwh
    from obligations
    inner join {{ ref('daily_demand') }} as days on obligations.date = days.date
    inner join {{ source('inputs', 'demand') }} as demand on obligations.date = demand.date
    where days.dc_kwh > 0
)

select
    *,
    total_owed_kwh * dc_kwh / day_dc_kwh as oeft_kwh
from terms
