select
    hours.month,
    generation.date,
    generation.hour,
    generation.plant,
    plant_days.agent,
    plant_days.technology,
    plant_days.is_central,
    generation.kwh as gi_kwh
from {{ source('inputs', 'ideal_generation') }} as generation
inner join {{ ref('critical_hours') }} as hours on generation.date = hours.date and generation.hour = hours.hour
inner join {{ ref('plant_days') }} as plant_days
    on generation.date = plant_days.date and generation.plant = plant_days.plant
where generation.kwh > 0
