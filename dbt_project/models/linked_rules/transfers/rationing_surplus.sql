with lines as (
    select month, 'rationing_balance' as concept, agent, date, amount_cop from {{ ref('rationing_charges') }}
    union all
    select month, 'rationing_return' as concept, agent, null as date, amount_cop from {{ ref('rationing_returns') }}
)

select
    lines.*,
    months.is_reconstructed as provisional
from lines
inner join {{ ref('month_parameters') }} as months on lines.month = months.month
