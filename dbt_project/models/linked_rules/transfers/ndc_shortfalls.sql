select month, 'ndc_shortfall' as concept, agent, plant, date, amount_cop, false as provisional
from {{ ref('ndc_charges') }}
union all
select month, 'ndc_return' as concept, agent, null as plant, null as date, amount_cop, false as provisional
from {{ ref('ndc_returns') }}
