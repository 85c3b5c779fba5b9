-- What the other lines leave over in each hour, for the spot buyers to bear.
with lines as (
    select month, date, hour, exact_cop from {{ ref('party_lines') }}
    union all
    select month, date, hour, exact_cop from {{ ref('unit_lines') }}
)

select
    month,
    date,
    hour,
    exact_sum(-exact_cop) as balance_cop
from lines
group by month, date, hour
