{# CREG 140/2017 art. 27; CREG 101 066/2024 art. 30. #}
{% macro adjusted_offer() -%}
round_price(offer_cop_kwh + response_threshold_factor * threshold_cop_kwh)
{%- endmacro %}
