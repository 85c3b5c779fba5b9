-- A plant's agent is the one of that day.
select
    days.month,
    days.date,
    plants.plant,
    plants.agent,
    plants.technology,
    plants.is_central
from {{ ref('days') }} as days
inner join {{ ref('month_plants') }} as plants
    on days.month = plants.month and days.date between plants.valid_from and plants.valid_to
