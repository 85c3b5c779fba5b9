-- CREG 071/2006 annex 1.2: the monthly obligation, spread over the days as demand was.
with month_demand as (
    select
        month,
        exact_sum(demand_kwh) as month_demand_kwh
    from {{ ref('daily_demand') }}
    group by month
),

terms as (
    select
        obligations.month,
        demand.date,
        obligations.plant,
        plant_days.agent,
        obligations.omefr_kwh,
        demand.demand_kwh,
        month_demand.month_demand_kwh
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('daily_demand') }} as demand on obligations.month = demand.month
    inner join month_demand on obligations.month = month_demand.month
    left join {{ ref('plant_days') }} as plant_days
        on demand.date = plant_days.date and obligations.plant = plant_days.plant
)

select
    *,
    ratio(omefr_kwh * demand_kwh, month_demand_kwh) as odefr_kwh
from terms
