{# A model that lacks what it `requires` has no rows in that month, and is not checked, as in `cxc run`. #}
{% macro skipped_months(name) %}
select month from run.skipped where model = '{{ name }}'
{% endmacro %}

{% macro empty_skipped_months() %}
{% if model.config.meta and model.config.meta.requires %}
delete from {{ this }} where month in ({{ skipped_months(model.name) }})
{% endif %}
{% endmacro %}

{% macro get_test_sql(main_sql, fail_calc, warn_if, error_if, limit) %}
{% set failures %}
select * from ({{ main_sql }}
) where month not in ({{ skipped_months(model.config.meta.guards) }})
{% endset %}
{{ dbt.get_test_sql(failures, fail_calc, warn_if, error_if, limit) }}
{% endmacro %}
