select
    days.month,
    stored.date,
    stored.plant,
    stored.eve_kwh
from {{ source('inputs', 'stored_energy') }} as stored
inner join {{ ref('days') }} as days on stored.date = days.date
inner join {{ ref('month_parameters') }} as months on days.month = months.month
where months.has_pei and stored.eve_kwh > 0
