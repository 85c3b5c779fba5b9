-- CREG 101 066/2024 art. 15: each central plant is split by price kind, and each part is settled on its own.
with terms as (
    select
        plants.month,
        plants.date,
        plants.plant,
        units.price_kind,
        plants.agent,
        critical_days.peak_spot_cop_kwh,
        plants.gi_kwh * coalesce(units.plant_share, 1) as day_gi_kwh,
        plants.cover_kwh * coalesce(units.plant_share, 1) as cover_kwh,
        plants.odefa_kwh * coalesce(units.plant_share, 1) as odefa_kwh,
        -- A plant without OEF has a price only on a day when it backs another's obligation.
        case
            when units.price_kind is not null then units.scarcity_cop_kwh
            when round_energy(plants.dispatched_sales_kwh) > 0 then pep.pep_cop_kwh
        end as scarcity_cop_kwh
    from {{ ref('plant_cover') }} as plants
    inner join {{ ref('month_parameters') }} as months on plants.month = months.month
    inner join {{ ref('critical_days') }} as critical_days on plants.date = critical_days.date
    inner join {{ ref('pep') }} as pep on plants.month = pep.month
    left join {{ ref('unit_obligations') }} as units on plants.month = units.month and plants.plant = units.plant
    where months.liquidates_by_unit and plants.is_central
)

select
    *,
    {{ daily_deviation() }} as ddoef_kwh
from terms
