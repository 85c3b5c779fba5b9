-- XM's totals by plant are the effective quantities, and those of an activated buyer were dispatched.
with plants as (
    select
        published.month,
        published.date,
        published.key as plant,
        coalesce(positions.is_activated, false) as is_activated,
        exact_sum(if(published.variable = 'backing_purchases', published.value, 0)) as purchases_kwh,
        exact_sum(if(published.variable = 'backing_sales', published.value, 0)) as sales_kwh
    from {{ ref('daily_published') }} as published
    left join {{ ref('plant_positions') }} as positions
        on published.date = positions.date and published.key = positions.plant
    where published.variable in ('backing_purchases', 'backing_sales') and published.value > 0
    group by published.month, published.date, published.key, positions.is_activated
),

days as (
    select date, ratio(exact_sum(if(is_activated, purchases_kwh, 0)), exact_sum(purchases_kwh)) as dispatched_share
    from plants
    group by date
),

terms as (
    select plants.*, days.dispatched_share
    from plants
    inner join days on plants.date = days.date
)

select
    *,
    if(is_activated, purchases_kwh, 0) as dispatched_purchases_kwh,
    -- Under 101 066 only some buyers may be activated, and XM does not say who sold to whom.
    sales_kwh * dispatched_share as dispatched_sales_kwh,
    if(sales_kwh > 0 and dispatched_share not in (0, 1), 'estimated', 'published') as source
from terms
