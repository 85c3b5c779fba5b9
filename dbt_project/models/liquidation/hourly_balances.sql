-- CREG 140/2017 annex 2; CREG 101 097/2026 annex 7 §12: spot buyers bear what the hour's other lines leave over.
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
