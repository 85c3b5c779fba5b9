-- Annex 7 §1 b: dispatched backing moves an obligation from its buyer to its seller.
with pairs as (
    select date, seller, buyer from {{ source('solvers', 'backing_dispatch') }}
    where dispatched and round_energy(effective_kwh) > 0
    union all
    -- XM's totals do not say who sold to whom.
    select sellers.date, sellers.plant as seller, buyers.plant as buyer
    from {{ ref('published_backing') }} as sellers
    inner join {{ ref('published_backing') }} as buyers on sellers.date = buyers.date
    where sellers.sales_kwh > 0 and buyers.dispatched_purchases_kwh > 0
),

buyers as (
    select pairs.date, pairs.seller, min(positions.lowest_scarcity_cop_kwh) as scarcity_cop_kwh
    from pairs
    inner join {{ ref('plant_positions') }} as positions
        on pairs.date = positions.date and pairs.buyer = positions.plant
    group by pairs.date, pairs.seller
),

terms as (
    select
        positions.month,
        positions.date,
        positions.plant,
        positions.agent,
        positions.gi_kwh,
        positions.due_kwh,
        positions.called_omefr_kwh,
        buyers.scarcity_cop_kwh as buyers_cop_kwh,
        if(positions.is_activated, positions.excess_eve_kwh, 0) as excess_eve_kwh,
        coalesce(backing.dispatched_purchases_kwh, 0) as dispatched_purchases_kwh,
        coalesce(backing.dispatched_sales_kwh, 0) as dispatched_sales_kwh
    from {{ ref('plant_positions') }} as positions
    left join {{ ref('plant_backing') }} as backing on positions.date = backing.date and positions.plant = backing.plant
    left join buyers on positions.date = buyers.date and positions.plant = buyers.seller
    where positions.liquidates_by_unit and positions.is_central
)

select
    *,
    -- CREG 101 097/2026 art. 12: stored energy beyond the obligation covers the plant's sales.
    due_kwh + greatest(0, dispatched_sales_kwh - excess_eve_kwh) - dispatched_purchases_kwh as odef_kwh
from terms
