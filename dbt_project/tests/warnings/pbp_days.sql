{{ config(meta={'guards': 'scarcity_signals'}) }}
-- In a month that has some PBP, each day has all the days that its index looks back on.
select
    signals.month,
    'peak_prices' as input,
    'an earlier day is missing, so there is no PBP index' as problem,
    signals.date
from {{ ref('scarcity_signals') }} as signals
where signals.pbp_level is null and signals.month in (select past.month from {{ ref('month_peak_prices') }} as past)
