-- CREG 071/2006 annex 8.1.2: the plants' energy, and retailers' demand response.
select month, agent, plant, energy_kwh from {{ ref('plant_energy') }}
union all
select
    days.month,
    responses.agent,
    null as plant,
    metered_sum(if(tested.is_exempt, 0, responses.verified_kwh)) as energy_kwh
from {{ source('inputs', 'demand_response') }} as responses
inner join {{ ref('days') }} as days on responses.date = days.date
left join {{ ref('demand_response_dispatch') }} as tested
    on responses.date = tested.date and responses.hour = tested.hour and responses.agent = tested.agent
group by days.month, responses.agent
