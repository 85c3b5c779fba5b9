with sides as (
    select month, date, buyer as plant, true as is_buyer, dispatched, effective_kwh
    from {{ source('solvers', 'backing_dispatch') }}
    union all
    select month, date, seller as plant, false as is_buyer, dispatched, effective_kwh
    from {{ source('solvers', 'backing_dispatch') }}
)

select
    month,
    date,
    plant,
    exact_sum(if(is_buyer, effective_kwh, 0)) as purchases_kwh,
    exact_sum(if(is_buyer, 0, effective_kwh)) as sales_kwh,
    exact_sum(if(is_buyer and dispatched, effective_kwh, 0)) as dispatched_purchases_kwh,
    exact_sum(if(not is_buyer and dispatched, effective_kwh, 0)) as dispatched_sales_kwh
from sides
group by month, date, plant
