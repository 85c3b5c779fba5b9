-- CREG 140/2017 art. 15: the scarcity prices, weighted by the obligations that hold each.
with weighted as (
    select
        plants.month,
        -- Empty while any plant's price is unknown.
        if(count(units.plant) = count(*), exact_sum(units.omefr_kwh * units.scarcity_cop_kwh), null) as obligations_cop,
        exact_sum(units.omefr_kwh) as total_oef_kwh
    from {{ ref('plant_obligations') }} as plants
    left join {{ ref('unit_obligations') }} as units on plants.month = units.month and plants.plant = units.plant
    group by plants.month
),

terms as (
    select weighted.*, published.value as xm_cop_kwh
    from weighted
    inner join {{ ref('month_parameters') }} as months on weighted.month = months.month
    left join {{ ref('month_published') }} as published
        on weighted.month = published.month and published.variable = 'pep' and months.has_pme
)

select
    *,
    if(xm_cop_kwh is null, 'computed', 'published') as source,
    if(xm_cop_kwh is null, round_price(ratio(obligations_cop, total_oef_kwh)), xm_cop_kwh) as pep_cop_kwh
from terms
