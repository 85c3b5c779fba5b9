{{ config(meta={'guards': 'plant_positions'}) }}
-- In a month with critical hours that starts from XM's terms, each agent with OEF has a PEag that its prices can give.
select distinct
    daily.month,
    'published' as input,
    if(
        agents.agent is null,
        'peag is missing for an agent with OEF',
        'peag lies outside the scarcity prices of the month'
    ) as problem,
    daily.agent as subject
from {{ ref('oef_daily') }} as daily
inner join {{ ref('term_sources') }} as sources on daily.month = sources.month
inner join {{ ref('month_parameters') }} as months on daily.month = months.month
left join {{ ref('published_agent_prices') }} as agents on daily.month = agents.month and daily.agent = agents.agent
left join {{ ref('published_units') }} as units on daily.month = units.month and daily.plant = units.plant
where
    sources.takes_obligations
    and months.has_pme
    and daily.agent is not null
    and (agents.agent is null or units.plant is null)
    and daily.month in (select critical_days.month from {{ ref('critical_days') }} as critical_days)
