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
        month_demand.month_demand_kwh,
        coalesce(stored.eve_kwh, 0) as eve_kwh
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('daily_demand') }} as demand on obligations.month = demand.month
    inner join month_demand on obligations.month = month_demand.month
    left join {{ ref('plant_days') }} as plant_days
        on demand.date = plant_days.date and obligations.plant = plant_days.plant
    left join {{ ref('daily_stored_energy') }} as stored
        on demand.date = stored.date and obligations.plant = stored.plant
),

spread as (
    select
        *,
        ratio(omefr_kwh * demand_kwh, month_demand_kwh) as spread_kwh
    from terms
),

-- CREG 101 066/2024, the article after 21: energy sold and stored lowers the obligation, at most to zero.
relieved as (
    select
        *,
        least(eve_kwh, spread_kwh) as evea_kwh
    from spread
)

select
    *,
    spread_kwh - evea_kwh as odefr_kwh
from relieved
