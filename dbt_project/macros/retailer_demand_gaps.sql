{# The gap rows for the days without commercial demand, in a month that has `lines` to pass on by it. #}
{% macro retailer_demand_gaps(lines, where=none) -%}
select days.month, 'retailer_demand' as input, 'days are missing or zero' as problem, null as subject, days.date
from {{ ref('days') }} as days
where
    days.month in (
        select passed.month from {{ ref(lines) }} as passed
        {%- if where %}
            where passed.{{ where }}
        {%- endif %}
    )
    and days.date not in (
        select retailers.date from {{ source('inputs', 'retailer_demand') }} as retailers
        where retailers.commercial_kwh > 0
    )
{%- endmacro %}
