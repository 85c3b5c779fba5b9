{{ config(meta={'guards': 'oef_daily'}) }}
-- No hour's demand is under a quarter of the month's median, or over four times it.
with hours as (
    select days.month, demand.date, demand.hour, demand.kwh, median(demand.kwh) over (partition by days.month) as usual
    from {{ source('inputs', 'demand') }} as demand
    inner join {{ ref('days') }} as days on demand.date = days.date
)

select month, 'demand' as input, 'hours are far from the rest of the month' as problem, date, hour
from hours
where kwh not between usual / 4 and usual * 4
