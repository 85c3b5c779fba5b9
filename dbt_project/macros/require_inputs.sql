{# Inputs are in a workspace, from which `cxc dbt` fills the database. This adds nothing to the hook's SQL. #}
{%- macro require_inputs() -%}
    {%- if execute and flags.WHICH in ('build', 'run', 'test', 'retry')
        and adapter.get_relation(target.database, 'run', 'months') is none -%}
        {%- do exceptions.raise_compiler_error(
            'This project takes its inputs from a workspace. Run `cxc dbt --months MONTHS ' ~ flags.WHICH ~ '`.'
        ) -%}
    {%- endif -%}
{%- endmacro -%}
