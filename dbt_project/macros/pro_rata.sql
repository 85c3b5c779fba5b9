{# Shares the `total_cop` of each group of `parts` by `part`, to the centavo. The largest takes the odd centavos. #}
{% macro pro_rata(parts, group, part) -%}
wholes as (
    select
        *,
        cast(sum(exact({{ part }})) over (partition by {{ group }}) as double) as whole_{{ part }}
    from {{ parts }}
),

rounded as (
    select
        *,
        to_centavo(total_cop * ratio({{ part }}, whole_{{ part }})) as share_cop
    from wholes
),

shared as (
    select
        *,
        cop(if(
            row_number() over (partition by {{ group }} order by {{ part }} desc, agent asc) = 1,
            total_cop - sum(share_cop) over (partition by {{ group }}),
            0
        )) as odd_centavos_cop
    from rounded
)
{%- endmacro %}

{# The opposite of the month's `lines`, shared among retailers by a column of a daily input. #}
{% macro passed_to_retailers(lines, input, column, where=none) -%}
with totals as (
    select month, cop(-sum(amount_cop)) as total_cop from {{ ref(lines) }}
    {%- if where %}
        where {{ where }}
    {%- endif %}
    group by month
),

parts as (
    select totals.month, retailers.agent, totals.total_cop, exact_sum(retailers.{{ column }}) as basis_kwh
    from {{ source('inputs', input) }} as retailers
    inner join {{ ref('days') }} as days on retailers.date = days.date
    inner join totals on days.month = totals.month
    where retailers.{{ column }} > 0 and totals.total_cop != 0
    group by totals.month, retailers.agent, totals.total_cop
),

{{ pro_rata('parts', 'month', 'basis_kwh') }}

select
    *,
    cop(share_cop + odd_centavos_cop) as amount_cop
from shared
{%- endmacro %}
