with contracts as (
    select month, date, buyer, seller, effective_kwh, if(dispatched, effective_kwh, 0) as dispatched_kwh
    from {{ source('solvers', 'backing_dispatch') }}
),

sides as (
    select
        month,
        date,
        buyer as plant,
        effective_kwh as purchases_kwh,
        0 as sales_kwh,
        dispatched_kwh as dispatched_purchases_kwh,
        0 as dispatched_sales_kwh,
        'computed' as source
    from contracts
    union all
    select
        month,
        date,
        seller as plant,
        0 as purchases_kwh,
        effective_kwh as sales_kwh,
        0 as dispatched_purchases_kwh,
        dispatched_kwh as dispatched_sales_kwh,
        'computed' as source
    from contracts
    union all
    select month, date, plant, purchases_kwh, sales_kwh, dispatched_purchases_kwh, dispatched_sales_kwh, source
    from {{ ref('published_backing') }}
)

select
    month,
    date,
    plant,
    exact_sum(purchases_kwh) as purchases_kwh,
    exact_sum(sales_kwh) as sales_kwh,
    exact_sum(dispatched_purchases_kwh) as dispatched_purchases_kwh,
    exact_sum(dispatched_sales_kwh) as dispatched_sales_kwh,
    max(source) as source
from sides
group by month, date, plant
