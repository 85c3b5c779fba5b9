select
    days.month,
    days.date,
    sales.plant,
    sales.valid_from,
    sales.kwh_day as oefv_kwh,
    sales.price_usd_mwh
from {{ ref('days') }} as days
inner join {{ source('inputs', 'oef_sales') }} as sales on days.date between sales.valid_from and sales.valid_to
