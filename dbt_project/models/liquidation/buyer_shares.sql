with purchases as (
    select
        hours.month,
        purchases.date,
        purchases.hour,
        purchases.agent,
        purchases.kwh as purchased_kwh
    from {{ source('inputs', 'spot_purchases') }} as purchases
    inner join {{ ref('critical_hours') }} as hours on purchases.date = hours.date and purchases.hour = hours.hour
),

totals as (
    select date, hour, metered_sum(purchased_kwh) as hour_purchased_kwh from purchases
    group by date, hour
)

select
    purchases.*,
    totals.hour_purchased_kwh,
    coalesce(ratio(purchases.purchased_kwh, totals.hour_purchased_kwh), 0) as buyer_share,
    row_number() over (
        partition by purchases.date, purchases.hour order by purchases.purchased_kwh desc, purchases.agent asc
    ) = 1 as is_largest_buyer
from purchases
inner join totals on purchases.date = totals.date and purchases.hour = totals.hour
