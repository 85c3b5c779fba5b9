-- A price is computed where its inputs begin to be supplied, and otherwise taken from XM.
with first_declaration as (
    select min(month) as first_month from {{ source('inputs', 'fuel_declarations') }}
),

heat_rated as (
    -- PME ranks the obligations by fuel, which XM's daily ones do not give.
    select distinct rates.month
    from {{ ref('month_heat_rates') }} as rates
    inner join {{ ref('term_sources') }} as sources on rates.month = sources.month
    where not sources.takes_obligations
),

computable as (
    select month, if(term = 'coal', 'pei', 'pe') as variable, value is not null as has_inputs
    from {{ ref('month_indices') }}
    where term in ('fuel_oil', 'coal')
    union all
    select months.month, 'pme' as variable, heat_rated.month is not null as has_inputs
    from {{ ref('month_parameters') }} as months
    left join heat_rated on months.month = heat_rated.month
    where months.has_pme
    union all
    select
        months.month,
        'fuel_reference_cost' as variable,
        coalesce(first_declaration.first_month <= months.month, false) as has_inputs
    from {{ ref('month_parameters') }} as months
    cross join first_declaration
    where months.has_pme
),

published as (
    select distinct
        month,
        variable
    from {{ ref('month_published') }}
),

terms as (
    select
        computable.month,
        computable.variable,
        computable.has_inputs,
        months.prefer_published,
        published.variable is not null as is_published
    from computable
    inner join {{ ref('month_parameters') }} as months on computable.month = months.month
    left join published on computable.month = published.month and computable.variable = published.variable
)

select
    *,
    if(has_inputs and not (prefer_published and is_published), 'computed', 'published') as source
from terms
