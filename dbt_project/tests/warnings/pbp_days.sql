{{ config(meta={'guards': 'scarcity_signals'}) }}
-- In a month that has some PBP, each day has all the days that its index looks back on.
select days.month, 'peak_prices' as input, 'an earlier day is missing, so there is no PBP index' as problem, days.date
from {{ ref('days') }} as days
left join {{ ref('scarcity_signals') }} as signals on days.date = signals.date
where signals.pbp_level is null and days.month in (select past.month from {{ ref('month_peak_prices') }} as past)
