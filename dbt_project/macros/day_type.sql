{# CREG 071/2006 annex 1.2: Sundays and holidays, Saturdays, and ordinary days. #}
{% macro day_type(day, holiday) -%}
case
    when {{ holiday }} is not null or isodow({{ day }}) = 7 then 'holiday'
    when isodow({{ day }}) = 6 then 'saturday'
    else 'ordinary'
end
{%- endmacro %}
