-- CREG 101 066/2024 art. 4: the reference value, following the cost of coal.
with indices as (
    select * from {{ ref('month_indices') }}
),

terms as (
    select
        sources.month,
        sources.source,
        months.pei_reference_cop_kwh,
        coal.value as coal_cop_mbtu,
        base_coal.value as base_coal_cop_mbtu,
        if(sources.source = 'published', published.value, null) as published_cop_kwh
    from {{ ref('price_sources') }} as sources
    inner join {{ ref('month_parameters') }} as months on sources.month = months.month
    left join indices as coal on sources.month = coal.month and coal.term = 'coal'
    left join indices as base_coal on sources.month = base_coal.month and base_coal.term = 'base_coal'
    left join {{ ref('month_published') }} as published
        on sources.month = published.month and sources.variable = published.variable
    where sources.variable = 'pei'
)

select
    *,
    if(
        source = 'published', published_cop_kwh, round_price(pei_reference_cop_kwh * coal_cop_mbtu / base_coal_cop_mbtu)
    ) as pei_cop_kwh
from terms
