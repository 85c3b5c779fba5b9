select
    month,
    date,
    party,
    role,
    cast(null as varchar) as plant,
    cast(null as varchar) as price_kind,
    day_gi_kwh,
    cover_kwh,
    odefa_kwh,
    ddoef_kwh,
    false as provisional
from {{ ref('party_deviations') }}
union all
select
    month,
    date,
    agent as party,
    'generator' as role,
    plant,
    price_kind,
    day_gi_kwh,
    0 as cover_kwh,
    odefa_kwh,
    ddoef_kwh,
    is_reconstructed as provisional
from {{ ref('unit_deviations') }}
where scarcity_cop_kwh is not null
