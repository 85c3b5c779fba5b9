-- CREG 140/2017 annex 2 §2: dispatched backing and verified disconnectable demand count as generation.
with terms as (
    select
        positions.month,
        positions.date,
        positions.plant,
        positions.agent,
        positions.is_central,
        positions.gi_kwh,
        positions.odefa_kwh,
        positions.ddvv_kwh,
        positions.excess_eve_kwh,
        coalesce(backing.dispatched_purchases_kwh, 0) as dispatched_purchases_kwh,
        coalesce(backing.dispatched_sales_kwh, 0) as dispatched_sales_kwh
    from {{ ref('plant_positions') }} as positions
    left join {{ ref('plant_backing') }} as backing on positions.date = backing.date and positions.plant = backing.plant
    where not positions.liquidates_by_unit
)

select
    *,
    dispatched_purchases_kwh - dispatched_sales_kwh + ddvv_kwh as cover_kwh
from terms
