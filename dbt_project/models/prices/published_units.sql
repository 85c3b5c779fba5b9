-- XM does not say which scarcity price an obligation holds, but its agent's weighted price lies between two of them.
with ours as (
    select month, 'PE' as price_kind, pe_cop_kwh as cop_kwh from {{ ref('scarcity_prices') }}
    union all
    select month, 'PME' as price_kind, pme_cop_kwh as cop_kwh from {{ ref('scarcity_prices') }}
    union all
    select month, 'PEI' as price_kind, pei_cop_kwh as cop_kwh from {{ ref('scarcity_prices') }}
),

-- XM weighted its own prices, whatever ours are.
prices as (
    select ours.month, coalesce(published.value, ours.cop_kwh) as cop_kwh, min(ours.price_kind) as price_kind
    from ours
    left join {{ ref('month_published') }} as published
        on ours.month = published.month and lower(ours.price_kind) = published.variable
    where ours.cop_kwh is not null
    group by ours.month, coalesce(published.value, ours.cop_kwh)
),

holders as (
    select month, plant, arg_max(agent, valid_from) as agent from {{ ref('month_plants') }}
    group by month, plant
),

plants as (
    select
        obligations.month,
        obligations.plant,
        holders.agent,
        months.has_pei,
        months.published_price_slack_cop_kwh,
        if(months.has_pme, agents.xm_peag_cop_kwh, prices.cop_kwh) as peag_cop_kwh
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('month_parameters') }} as months on obligations.month = months.month
    inner join holders on obligations.month = holders.month and obligations.plant = holders.plant
    left join {{ ref('published_agent_prices') }} as agents
        on obligations.month = agents.month and holders.agent = agents.agent
    left join prices on obligations.month = prices.month and prices.price_kind = 'PE'
    where obligations.source = 'published'
),

brackets as (
    select
        plants.month,
        plants.plant,
        plants.agent,
        plants.has_pei,
        plants.peag_cop_kwh,
        max(if(prices.cop_kwh <= plants.peag_cop_kwh + plants.published_price_slack_cop_kwh, prices.cop_kwh, null))
            as lower_cop_kwh,
        min(if(prices.cop_kwh >= plants.peag_cop_kwh - plants.published_price_slack_cop_kwh, prices.cop_kwh, null))
            as upper_cop_kwh
    from plants
    inner join prices on plants.month = prices.month
    group by plants.month, plants.plant, plants.agent, plants.has_pei, plants.peag_cop_kwh
),

terms as (
    select brackets.*, prices.price_kind, prices.cop_kwh, brackets.lower_cop_kwh < brackets.upper_cop_kwh as is_split
    from brackets
    inner join prices on brackets.month = prices.month
    where
        (prices.cop_kwh = brackets.lower_cop_kwh and brackets.upper_cop_kwh is not null)
        or (prices.cop_kwh = brackets.upper_cop_kwh and brackets.lower_cop_kwh < brackets.upper_cop_kwh)
)

select
    *,
    if(is_split, 1 - abs(peag_cop_kwh - cop_kwh) / (upper_cop_kwh - lower_cop_kwh), 1) as plant_share,
    -- Under 140 only the agent's mean is used, and the split keeps it.
    if(is_split and has_pei, 'estimated', 'published') as source
from terms
