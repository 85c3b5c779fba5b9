-- Reconstructed: art. 15 of CREG 101 066/2024 uses OHEF, but its definition is in CREG 101 069/2025, which we lack.
with terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        units.plant,
        units.price_kind,
        units.agent,
        hours.spot_cop_kwh,
        units.scarcity_cop_kwh,
        units.day_gi_kwh,
        units.cover_kwh,
        units.odefa_kwh,
        units.ddoef_kwh,
        demand.kwh as dc_kwh,
        daily_demand.dc_kwh as day_dc_kwh,
        coalesce(generation.gi_kwh, 0) * coalesce(obligations.plant_share, 1) as gi_kwh,
        coalesce(hours.spot_cop_kwh > units.scarcity_cop_kwh, false) as is_active
    from {{ ref('critical_hours') }} as hours
    inner join {{ ref('unit_deviations') }} as units on hours.date = units.date
    inner join {{ ref('daily_demand') }} as daily_demand on hours.date = daily_demand.date
    left join {{ source('inputs', 'demand') }} as demand on hours.date = demand.date and hours.hour = demand.hour
    left join {{ ref('unit_obligations') }} as obligations
        on
            units.month = obligations.month
            and units.plant = obligations.plant
            and units.price_kind = obligations.price_kind
    left join {{ ref('critical_hour_generation') }} as generation
        on hours.date = generation.date and hours.hour = generation.hour and units.plant = generation.plant
)

select
    *,
    case
        when not is_active then 0
        -- The undelivered obligation follows demand, as in CREG 071/2006 annex 1.3.
        when ddoef_kwh < 0 then gi_kwh - ratio(ddoef_kwh * dc_kwh, day_dc_kwh)
        else {{ hourly_obligation() }}
    end as ohef_kwh
from terms
where gi_kwh > 0 or (is_active and ddoef_kwh < 0)
