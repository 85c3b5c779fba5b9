{{ config(meta={'guards': 'unit_obligations'}) }}
-- Each assignment's scarcity price exists in the month's regime.
select
    assignments.month,
    'oef_assignments' as input,
    'price_kind ' || assignments.price_kind || ' does not exist under ' || months.regime as problem,
    assignments.assignment as subject
from {{ ref('month_assignments') }} as assignments
inner join {{ ref('month_parameters') }} as months on assignments.month = months.month
where (assignments.price_kind = 'PME' and not months.has_pme) or (assignments.price_kind = 'PEI' and not months.has_pei)
