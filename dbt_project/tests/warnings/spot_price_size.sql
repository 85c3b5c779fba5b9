{{ config(meta={'guards': 'critical_hours'}) }}
-- No spot price is zero: offers have a floor.
select days.month, 'spot_prices' as input, 'the price is zero' as problem, spot.date, spot.hour
from {{ source('inputs', 'spot_prices') }} as spot
inner join {{ ref('days') }} as days on spot.date = days.date
where spot.cop_kwh = 0
