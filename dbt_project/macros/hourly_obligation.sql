{# CREG 140/2017 annex 2 §3: of a day with a surplus, each hour holds the same share as obligation. It has no floor. #}
{% macro hourly_obligation() -%}
if(ddoef_kwh > 0 and day_gi_kwh > 0, gi_kwh * (odefa_kwh - cover_kwh) / day_gi_kwh, gi_kwh)
{%- endmacro %}
