-- CREG 140/2017 annex 2 §2; CREG 101 097/2026 annex 7 §6: reductions of demand count as generators with no obligation.
select date, hour, agent as party, 'demand_response' as role, verified_kwh as gi_kwh
from {{ source('inputs', 'demand_response') }}
union all
select date, hour, 'RATIONING' as party, 'rationing' as role, kwh as gi_kwh
from {{ source('inputs', 'rationing') }}
