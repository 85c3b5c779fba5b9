{{ config(meta={'guards': 'pep'}) }}
-- A month that starts from XM's terms has XM's PEp, or every agent's PEag.
select pep.month, 'published' as input, 'pep is not published, nor peag for every agent with OEF' as problem
from {{ ref('pep') }} as pep
inner join {{ ref('term_sources') }} as sources on pep.month = sources.month
inner join {{ ref('month_parameters') }} as months on pep.month = months.month
where sources.takes_obligations and months.has_pme and pep.pep_cop_kwh is null
