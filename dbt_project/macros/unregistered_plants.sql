{# The gap rows for plants that an input names on a day when `plants` does not have them. #}
{% macro unregistered_plants(named, input) -%}
select
    days.month,
    'plants' as input,
    'a plant in {{ input }} is not registered' as problem,
    named.plant as subject,
    named.date
from {{ named }} as named
inner join {{ ref('days') }} as days on named.date = days.date
left join {{ ref('plant_days') }} as plant_days on named.date = plant_days.date and named.plant = plant_days.plant
where plant_days.plant is null
{%- endmacro %}
