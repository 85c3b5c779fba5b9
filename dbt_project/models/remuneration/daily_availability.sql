-- A row without an hour holds the day's total.
select
    days.month,
    hourly.date,
    hourly.plant,
    cast(sum(if(hourly.hour is null, 24, 1)) as bigint) as hours_supplied,
    metered_sum(hourly.kw) as availability_kwh
from {{ source('inputs', 'availability') }} as hourly
inner join {{ ref('days') }} as days on hourly.date = days.date
group by days.month, hourly.date, hourly.plant
