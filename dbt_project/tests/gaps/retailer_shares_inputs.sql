{{ config(meta={'guards': 'retailer_shares'}) }}
-- Retailers' demand, where it is supplied for a month under 101 097, has every critical day.
select distinct shares.month, 'retailer_demand' as input, 'critical days are missing or zero' as problem, shares.date
from {{ ref('retailer_shares') }} as shares
where
    coalesce(shares.day_commercial_kwh, 0) = 0
    and shares.month in (select month_of(supplied.date) from {{ source('inputs', 'retailer_demand') }} as supplied)
