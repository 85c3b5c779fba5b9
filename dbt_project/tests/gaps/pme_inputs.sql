{{ config(meta={'guards': 'pme'}) }}
-- PME has heat rates and obligations, or XM's figure.
select month, 'published' as input, 'pme is not published, and no heat rate is in force to compute it' as problem
from {{ ref('pme') }}
where source = 'published' and pme_cop_kwh is null
union all
select pme.month, 'oef_assignments' as input, 'PME is computed, and there is no obligation to rank' as problem
from {{ ref('pme') }} as pme
left join {{ ref('month_assignments') }} as assignments on pme.month = assignments.month
where pme.source = 'computed' and assignments.month is null
