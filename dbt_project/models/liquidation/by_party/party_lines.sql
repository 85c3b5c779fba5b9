select month, date, hour, party, role, 'surplus' as concept, surplus_cop as exact_cop
from {{ ref('party_hours') }}
union all
select month, date, hour, party, role, 'price_adjustment' as concept, price_adjustment_cop as exact_cop
from {{ ref('party_hours') }}
union all
select month, date, hour, 'EXPORTS' as party, 'exports' as role, 'exports' as concept, -exports_cop as exact_cop
from {{ ref('hourly_surplus') }}
union all
select month, date, hour, party, role, concept, exact_cop
from {{ ref('surplus_shares') }}
