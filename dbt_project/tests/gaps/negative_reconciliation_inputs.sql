{{ config(meta={'guards': 'negative_reconciliation'}) }}
-- The plants to be priced are registered, and each price has the MPO that it takes.
select month, 'marginal_offers' as input, 'an MPO that a price takes is missing' as problem, date, hour
from {{ ref('negative_reconciliation') }}
where price_cop_kwh is null
union all by name
{{ unregistered_plants(source('inputs', 'reconciliation_costs'), 'reconciliation_costs') }}
