-- A row without an hour holds the day's total.
with available as (
    select
        date,
        plant,
        count(hour) + 24 * (count(*) - count(hour)) as hours_supplied,
        metered_sum(kw) as availability_kwh
    from {{ source('inputs', 'availability') }}
    group by date, plant
)

select days.month, available.*
from available
inner join {{ ref('days') }} as days on available.date = days.date
