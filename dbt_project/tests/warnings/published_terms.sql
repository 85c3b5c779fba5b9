{{ config(meta={'guards': 'agent_statements'}) }}
-- A month that starts from XM's terms says what it had to estimate, and what does not fit them.
select distinct
    units.month,
    'published' as input,
    'peag lies between two scarcity prices, so the split of the obligations of these agents is an estimate' as problem,
    units.agent as subject
from {{ ref('published_units') }} as units
where units.source = 'estimated' and units.month in (select hours.month from {{ ref('critical_hours') }} as hours)
union all
select distinct
    month,
    'published' as input,
    'rrid_max is missing, so RRID is an estimate from pcc, good to about 0.3%' as problem,
    plant as subject
from {{ ref('rrid') }}
where source = 'estimated'
union all
select
    prices.month,
    'published' as input,
    'PEp and PEag stay as XM published them, although a scarcity price is not the one that XM weighted' as problem,
    published.variable as subject
from {{ ref('scarcity_prices') }} as prices
inner join {{ ref('term_sources') }} as sources on prices.month = sources.month
inner join {{ ref('month_parameters') }} as months on prices.month = months.month
inner join {{ ref('month_published') }} as published on prices.month = published.month
where
    sources.takes_obligations
    and abs(published.value - case published.variable
        when 'pe' then prices.pe_cop_kwh when 'pme' then prices.pme_cop_kwh when 'pei' then prices.pei_cop_kwh
    end) > months.published_price_slack_cop_kwh
union all
select
    months.month,
    'published' as input,
    'it has no oef_daily, so the assignments were used' as problem,
    null as subject
from {{ ref('month_parameters') }} as months
inner join {{ ref('term_sources') }} as sources on months.month = sources.month
where months.prefer_terms and not sources.takes_obligations
