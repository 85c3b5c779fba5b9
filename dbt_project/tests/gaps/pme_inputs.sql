{{ config(meta={'guards': 'pme'}) }}
-- PME has heat rates, or XM's figure.
select month, 'published' as input, 'pme is not published, and no heat rate is in force to compute it' as problem
from {{ ref('pme') }}
where source = 'published' and pme_cop_kwh is null
