{{ config(meta={'guards': 'plant_balances'}) }}
-- The month's balances sum to exactly zero.
select month, sum(f_cop) as total_cop
from {{ ref('plant_balances') }}
group by month
having sum(f_cop) != 0
