{{ config(meta={'guards': 'critical_hours'}) }}
-- Spot prices have every hour.
select hours.month, 'spot_prices' as input, 'hours are missing' as problem, hours.date, hours.hour
from {{ ref('hours') }} as hours
left join {{ source('inputs', 'spot_prices') }} as spot on hours.date = spot.date and hours.hour = spot.hour
where spot.cop_kwh is null
