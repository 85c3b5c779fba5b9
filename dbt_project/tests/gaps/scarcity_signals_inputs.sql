{{ config(meta={'guards': 'scarcity_signals'}) }}
-- Predispatch prices have every hour of a day that is present.
select hours.month, 'predispatch_prices' as input, 'hours are missing' as problem, hours.date, hours.hour
from {{ ref('hours') }} as hours
inner join {{ ref('scarcity_signals') }} as signals on hours.date = signals.date
left join {{ source('inputs', 'predispatch_prices') }} as prices
    on hours.date = prices.date and hours.hour = prices.hour
where signals.peak_cop_kwh is not null and prices.date is null
