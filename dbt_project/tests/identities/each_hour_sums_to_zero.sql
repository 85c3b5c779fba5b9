{{ config(meta={'guards': 'liquidation'}) }}
-- Each hour's lines sum to exactly zero.
select month, date, hour, sum(amount_cop) as total_cop
from {{ ref('liquidation') }}
group by month, date, hour
having sum(amount_cop) != 0
