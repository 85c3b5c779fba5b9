{{ config(meta={'guards': 'daily_stored_energy'}) }}
-- Stored energy is supplied only for months in which it counts.
select months.month, 'stored_energy' as input, 'it counts from regime 101 066 on' as problem, stored.date
from {{ source('inputs', 'stored_energy') }} as stored
inner join {{ ref('month_parameters') }} as months on stored.date between months.first_day and months.last_day
where not months.has_pei and stored.eve_kwh > 0
