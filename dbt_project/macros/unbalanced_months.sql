{# The months in which a rule pays out more or less than it collects. #}
{% macro unbalanced_months(rule) -%}
select month, sum(amount_cop) as total_cop
from {{ ref(rule) }}
group by month
having sum(amount_cop) != 0
{%- endmacro %}
