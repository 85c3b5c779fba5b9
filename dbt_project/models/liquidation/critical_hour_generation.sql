-- The hours are picked first, as they are a small part of a large table.
with generation as materialized (
    select hours.month, hourly.date, hourly.hour, hourly.plant, hourly.kwh as gi_kwh
    from {{ source('inputs', 'ideal_generation') }} as hourly
    inner join {{ ref('critical_hours') }} as hours on hourly.date = hours.date and hourly.hour = hours.hour
    where hourly.kwh > 0
)

select
    generation.month,
    generation.date,
    generation.hour,
    generation.plant,
    plant_days.agent,
    plant_days.technology,
    plant_days.is_central,
    generation.gi_kwh
from generation
inner join {{ ref('plant_days') }} as plant_days
    on generation.date = plant_days.date and generation.plant = plant_days.plant
