select days.month, hourly.date, hourly.plant, count(*) as hours_supplied, metered_sum(hourly.kw) as availability_kwh
from {{ source('inputs', 'availability') }} as hourly
inner join {{ ref('days') }} as days on hourly.date = days.date
group by days.month, hourly.date, hourly.plant
