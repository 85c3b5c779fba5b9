{# CREG 140/2017 annex 2 §2. #}
{% macro daily_deviation() -%}
round_energy(day_gi_kwh + cover_kwh - odefa_kwh)
{%- endmacro %}
