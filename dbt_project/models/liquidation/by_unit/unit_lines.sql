{%- for concept in ('surplus', 'price_adjustment') %}
    select
        month,
        date,
        hour,
        agent as party,
        'generator' as role,
        '{{ concept }}' as concept,
        exact_sum({{ concept }}_cop) as exact_cop
    from {{ ref('unit_values') }}
    group by month, date, hour, agent
    union all
{%- endfor %}
select month, date, hour, party, role, 'surplus' as concept, surplus_cop as exact_cop
from {{ ref('reduction_values') }}
union all
select month, date, hour, party, role, concept, exact_cop
from {{ ref('deviation_charges') }}
