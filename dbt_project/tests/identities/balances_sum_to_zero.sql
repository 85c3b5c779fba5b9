{{ config(meta={'guards': 'plant_balances'}) }}
-- A closed month's balances sum to exactly zero.
select lines.month, sum(lines.f_cop) as total_cop
from {{ ref('plant_balances') }} as lines
where lines.month in (select closed.month from {{ ref('cere') }} as closed)
group by lines.month
having sum(lines.f_cop) != 0
