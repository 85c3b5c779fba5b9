select month, kind || '_charge' as concept, agent, site, cop(sum(amount_cop)) as amount_cop, false as provisional
from {{ ref('self_supply_charges') }}
group by month, kind, agent, site
union all
select month, 'self_supply_return' as concept, agent, null as site, amount_cop, false as provisional
from {{ ref('self_supply_returns') }}
union all
select
    month,
    'self_supply_balance' as concept,
    agent,
    null as site,
    cop(sum(amount_cop)) as amount_cop,
    false as provisional
from {{ ref('self_supply_balances') }}
group by month, agent
