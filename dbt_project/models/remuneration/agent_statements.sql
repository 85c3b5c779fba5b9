with lines as (
    select month, agent, 'remuneration' as concept, vd_cop as amount_cop, false as provisional
    from {{ ref('plant_balances') }}
    union all
    select month, agent, 'collection' as concept, -vr_cop as amount_cop, false as provisional
    from {{ ref('plant_balances') }}
    union all
    select month, party as agent, concept, amount_cop, provisional
    from {{ ref('liquidation') }}
    -- Demand response is not among these: the liquidation has paid it.
    {%- for rule in ('ndc_shortfalls', 'rationing_surplus', 'self_supply_collections', 'stored_energy_costs') %}
        union all
        select month, agent, concept, amount_cop, provisional from {{ ref(rule) }}
    {%- endfor %}
)

select
    month,
    agent,
    concept,
    cop(sum(amount_cop)) as amount_cop,
    bool_or(provisional) as provisional
from lines
where amount_cop != 0
group by month, agent, concept
