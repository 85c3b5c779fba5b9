select month, 'stored_energy_relief' as concept, agent, amount_cop, true as provisional
from {{ ref('stored_energy_reliefs') }}
union all
select month, 'stored_energy_charge' as concept, agent, amount_cop, true as provisional
from {{ ref('stored_energy_charges') }}
