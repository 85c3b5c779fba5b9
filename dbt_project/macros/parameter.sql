{# One column of a pivot of the parameters in force. #}
{% macro parameter(name, type) -%}
cast(max(if(name = '{{ name }}', value, null)) as {{ type }}) as {{ name }}
{%- endmacro %}
