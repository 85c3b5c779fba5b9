select days.month, generation.date, generation.plant, metered_sum(generation.kwh) as day_real_kwh
from {{ source('inputs', 'real_generation') }} as generation
inner join {{ ref('days') }} as days on generation.date = days.date
group by days.month, generation.date, generation.plant
