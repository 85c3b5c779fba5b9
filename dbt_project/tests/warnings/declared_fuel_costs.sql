{{ config(meta={'guards': 'variable_costs'}) }}
-- Where fuel costs are computed, each thermal plant has declared a tenth of its obligation, and no fuel is free.
with computed as (
    select shares.*
    from {{ ref('fuel_shares') }} as shares
    inner join {{ ref('price_sources') }} as sources on shares.month = sources.month
    where sources.variable = 'fuel_reference_cost' and sources.source = 'computed'
)

select
    month,
    'fuel_declarations' as input,
    if(
        is_declared,
        'a thermal plant has declared under a tenth of its obligation',
        'a thermal plant has no declaration made on time, in this month or before'
    ) as problem,
    plant as subject
from computed
where not is_declared or plant_weight < omefr_kwh / 10
union all
select month, 'fuel_declarations' as input, 'a fuel that PME ranks costs nothing' as problem, fuel as subject
from {{ ref('variable_costs') }}
where cost_cop_mbtu = 0
