{{ config(meta={'guards': 'rrid'}) }}
-- Each day, the plants with OEF are available for over a fifth of their obligations.
select
    month,
    'availability' as input,
    'it is under a fifth of the obligations, as if it were in MW, or a daily total were a mean' as problem,
    date
from {{ ref('rrid') }}
group by month, date
having sum(availability_kwh) < sum(odefr_kwh) / 5
