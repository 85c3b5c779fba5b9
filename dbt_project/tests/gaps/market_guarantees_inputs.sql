{{ config(meta={'guards': 'market_guarantees'}) }}
-- VEB has a spot price: supplied, or weighted by the demand of the month's last week.
select
    month,
    'guarantee_positions' as input,
    'week_spot_cop_kwh is needed, as the last week has no demand to weight it by' as problem,
    agent as subject
from {{ ref('spot_exposures') }}
where week_spot_cop_kwh is null
