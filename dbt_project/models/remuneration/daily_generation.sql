with generation as (
    select date, plant, metered_sum(kwh) as day_real_kwh from {{ source('inputs', 'real_generation') }}
    group by date, plant
)

select days.month, generation.date, generation.plant, generation.day_real_kwh
from generation
inner join {{ ref('days') }} as days on generation.date = days.date
