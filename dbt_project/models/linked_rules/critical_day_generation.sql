select critical_days.month, generation.date, generation.plant, metered_sum(generation.kwh) as day_real_kwh
from {{ source('inputs', 'real_generation') }} as generation
inner join {{ ref('critical_days') }} as critical_days on generation.date = critical_days.date
group by critical_days.month, generation.date, generation.plant
