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
        published.xm_odefr_kwh,
        if(months.is_preliminary, types.day_share, null) as day_share,
        case
            when published.xm_odefr_kwh is not null then 'published'
            when months.is_preliminary then 'estimated'
            else 'computed'
        end as source,
        coalesce(stored.eve_kwh, 0) as eve_kwh,
        coalesce(sold.oefv_kwh, 0) as oefv_kwh,
        months.nets_oefv
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('daily_demand') }} as demand on obligations.month = demand.month
    inner join {{ ref('month_parameters') }} as months on obligations.month = months.month
    inner join month_demand on obligations.month = month_demand.month
    left join {{ ref('plant_days') }} as plant_days
        on demand.date = plant_days.date and obligations.plant = plant_days.plant
    left join {{ ref('daily_stored_energy') }} as stored
        on demand.date = stored.date and obligations.plant = stored.plant
    left join {{ ref('daily_oef_sales') }} as sold on demand.date = sold.date and obligations.plant = sold.plant
    left join {{ ref('published_obligations') }} as published
        on demand.date = published.date and obligations.plant = published.plant
    left join {{ source('run', 'holidays') }} as holidays on demand.date = holidays.date
    left join {{ ref('prior_day_types') }} as types
        on obligations.month = types.month and types.day_type = {{ day_type('demand.date', 'holidays.date') }}
    where obligations.source = 'computed' or published.xm_odefr_kwh is not null
),

spread as (
    select
        *,
        case source
            when 'published' then xm_odefr_kwh
            when 'estimated' then omefr_kwh * day_share
            else ratio(omefr_kwh * demand_kwh, month_demand_kwh)
        end as spread_kwh
    from terms
),

-- CREG 101 066/2024 art. 21A; CREG 101 097/2026 art. 12: stored energy lowers the obligation, at most to zero.
relieved as (
    select
        *,
        least(eve_kwh, spread_kwh) as evea_kwh
    from spread
),

obliged as (
    select
        *,
        spread_kwh - evea_kwh as odefr_kwh
    from relieved
)

-- CREG 071/2006 annex 1.2: what is to be delivered is net of what was sold back in a reconfiguration auction.
select
    *,
    if(nets_oefv, greatest(0, odefr_kwh - oefv_kwh), odefr_kwh) as owed_kwh
from obliged
