{{ config(meta={'guards': 'agent_statements'}) }}
-- The month's statements sum to exactly zero.
select month, sum(amount_cop) as total_cop
from {{ ref('agent_statements') }}
group by month
having sum(amount_cop) != 0
