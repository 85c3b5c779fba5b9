-- CREG 071/2006 annex 8.2.1: central plants collect on their generation, and the others on their spot sales.
select
    plant_days.month,
    plant_days.agent,
    plant_days.plant,
    exact_sum(coalesce(if(plant_days.is_central, generated.day_real_kwh, sales.kwh), 0)) as energy_kwh
from {{ ref('plant_days') }} as plant_days
left join {{ ref('daily_generation') }} as generated
    on plant_days.date = generated.date and plant_days.plant = generated.plant
left join {{ source('inputs', 'ndc_spot_sales') }} as sales
    on plant_days.date = sales.date and plant_days.plant = sales.plant
group by plant_days.month, plant_days.agent, plant_days.plant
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
