{{ config(meta={'guards': 'agent_statements'}) }}
-- A closed month's statements sum to exactly zero.
select lines.month, sum(lines.amount_cop) as total_cop
from {{ ref('agent_statements') }} as lines
where lines.month in (select closed.month from {{ ref('cere') }} as closed)
group by lines.month
having sum(lines.amount_cop) != 0
