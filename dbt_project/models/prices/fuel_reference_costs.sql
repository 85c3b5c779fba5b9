-- CREG 140/2017 art. 4 b: the simple mean of a fuel's accepted declarations, and zero if it has none (par. 2).
with sources as (
    select * from {{ ref('price_sources') }}
    where variable = 'fuel_reference_cost'
),

declared as (
    select
        month,
        fuel,
        exact_sum(cost_cop_mbtu) as summed_cop_mbtu,
        count(*) as declarations
    from {{ ref('accepted_declarations') }}
    where accepted_kwh > 0
    group by month, fuel
),

fuels as (
    select month, fuel from declared
    union
    select month, priced_fuel as fuel from {{ ref('month_heat_rates') }}
),

terms as (
    select
        fuels.month,
        fuels.fuel,
        sources.source,
        declared.summed_cop_mbtu,
        coalesce(declared.declarations, 0) as declarations,
        cast(null as double) as published_cop_mbtu
    from fuels
    inner join sources on fuels.month = sources.month and sources.source = 'computed'
    left join declared on fuels.month = declared.month and fuels.fuel = declared.fuel
    union all
    select
        published.month,
        published.key as fuel,
        sources.source,
        null as summed_cop_mbtu,
        null as declarations,
        published.value as published_cop_mbtu
    from {{ ref('month_published') }} as published
    inner join sources
        on published.month = sources.month and published.variable = sources.variable and sources.source = 'published'
)

select
    *,
    case
        when source = 'published' then published_cop_mbtu
        when declarations = 0 then 0
        else round_price(summed_cop_mbtu / declarations)
    end as cost_cop_mbtu
from terms
