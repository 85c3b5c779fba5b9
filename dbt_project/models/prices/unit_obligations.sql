-- CREG 101 066/2024 art. 15: a plant's obligations under one scarcity price are a unit.
with assigned as (
    select
        month,
        plant,
        price_kind,
        exact_sum(omefr_kwh) as omefr_kwh
    from {{ ref('oef_monthly') }}
    where energy_kwh_year > 0
    group by month, plant, price_kind
),

units as (
    select
        assigned.*,
        ratio(assigned.omefr_kwh, plants.omefr_kwh) as plant_share,
        'computed' as source
    from assigned
    inner join {{ ref('plant_obligations') }} as plants
        on assigned.month = plants.month and assigned.plant = plants.plant
    union all
    select
        split.month,
        split.plant,
        split.price_kind,
        plants.omefr_kwh * split.plant_share as omefr_kwh,
        split.plant_share,
        split.source
    from {{ ref('published_units') }} as split
    inner join {{ ref('plant_obligations') }} as plants on split.month = plants.month and split.plant = plants.plant
)

select
    units.*,
    case units.price_kind
        when 'PE' then prices.pe_cop_kwh
        when 'PME' then prices.pme_cop_kwh
        when 'PEI' then prices.pei_cop_kwh
    end as scarcity_cop_kwh
from units
inner join {{ ref('scarcity_prices') }} as prices on units.month = prices.month
