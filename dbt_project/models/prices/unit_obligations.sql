-- CREG 101 066/2024 art. 15: a plant's obligations under one scarcity price are a unit.
with units as (
    select
        month,
        plant,
        price_kind,
        exact_sum(omefr_kwh) as omefr_kwh
    from {{ ref('oef_monthly') }}
    where energy_kwh_year > 0
    group by month, plant, price_kind
)

select
    units.month,
    units.plant,
    units.price_kind,
    units.omefr_kwh,
    ratio(units.omefr_kwh, plants.omefr_kwh) as plant_share,
    case units.price_kind
        when 'PE' then prices.pe_cop_kwh
        when 'PME' then prices.pme_cop_kwh
        when 'PEI' then prices.pei_cop_kwh
    end as scarcity_cop_kwh
from units
inner join {{ ref('plant_obligations') }} as plants on units.month = plants.month and units.plant = plants.plant
inner join {{ ref('scarcity_prices') }} as prices on units.month = prices.month
