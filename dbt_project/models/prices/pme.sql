-- CREG 140/2017 art. 2 g, h: the cost at which the dearest obligations pass the tail share.
with totals as (
    select
        month,
        exact_sum(oef_kwh) as total_oef_kwh
    from {{ ref('variable_costs') }}
    group by month
),

marginal as (
    select
        costs.month,
        costs.plant,
        costs.fuel,
        costs.cost_cop_kwh,
        costs.running_kwh,
        totals.total_oef_kwh
    from {{ ref('variable_costs') }} as costs
    inner join totals on costs.month = totals.month
    inner join {{ ref('month_parameters') }} as months on costs.month = months.month
    where round_energy(costs.running_kwh - months.pme_tail_share * totals.total_oef_kwh) > 0
    qualify
        row_number() over (partition by costs.month order by costs.cost_cop_kwh desc, costs.plant asc, costs.fuel asc)
        = 1
),

terms as (
    select
        sources.month,
        sources.source,
        marginal.plant as marginal_plant,
        marginal.fuel as marginal_fuel,
        marginal.cost_cop_kwh as marginal_cop_kwh,
        marginal.running_kwh,
        marginal.total_oef_kwh,
        months.pme_tail_share,
        if(sources.source = 'published', published.value, null) as published_cop_kwh
    from {{ ref('price_sources') }} as sources
    inner join {{ ref('month_parameters') }} as months on sources.month = months.month
    left join marginal on sources.month = marginal.month
    left join {{ ref('month_published') }} as published
        on sources.month = published.month and sources.variable = published.variable
    where sources.variable = 'pme'
)

select
    *,
    if(source = 'published', published_cop_kwh, marginal_cop_kwh) as pme_cop_kwh
from terms
