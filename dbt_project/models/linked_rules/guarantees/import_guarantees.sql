-- CREG 140/2017 art. 9 par. 1, 2; CREG 101 066/2024 art. 9: the weekly amount (MSG), and what each adjustment returns.
with kinds as (
    select month, week, link, stage, 'energy' as kind, energy_cop as value_cop, true as arises
    from {{ ref('import_values') }}
    union all
    select month, week, link, stage, 'oef' as kind, oef_cop as value_cop, hours_above > 0 as arises
    from {{ ref('import_values') }}
),

terms as (
    select
        estimated.month,
        estimated.week as date,
        estimated.link,
        estimated.kind,
        estimated.value_cop as estimated_cop,
        first_stage.value_cop as first_cop,
        second_stage.value_cop as second_cop,
        if(estimated.arises, weeks.hedge_cop, 0) as hedge_cop,
        coalesce(weeks.first_exchange_cop, 0) as first_exchange_cop,
        coalesce(weeks.second_exchange_cop, 0) as second_exchange_cop
    from kinds as estimated
    inner join {{ source('inputs', 'import_weeks') }} as weeks
        on estimated.week = weeks.date and estimated.link = weeks.link
    {%- for stage in ('first', 'second') %}
        left join kinds as {{ stage }}_stage
            on
                estimated.week = {{ stage }}_stage.week
                and estimated.link = {{ stage }}_stage.link
                and estimated.kind = {{ stage }}_stage.kind
                and {{ stage }}_stage.stage = '{{ stage }}'
    {%- endfor %}
    where estimated.stage = 'estimate' and (estimated.arises or first_stage.arises or second_stage.arises)
)

select
    *,
    to_centavo(estimated_cop + hedge_cop) as msg_cop,
    to_centavo(estimated_cop - first_cop + first_exchange_cop) as first_adjustment_cop,
    to_centavo(estimated_cop - second_cop + second_exchange_cop) as second_adjustment_cop
from terms
