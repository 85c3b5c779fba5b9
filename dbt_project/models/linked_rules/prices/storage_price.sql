-- CREG 101 066/2024 art. 31; CREG 101 097/2026 art. 22: the mean spot price for a battery's missing energy.
with terms as (
    select
        days.month,
        exact_sum(coalesce(caps.price_cop_kwh, spot.cop_kwh)) as added_cop_kwh,
        count(*) as month_hours
    from {{ source('inputs', 'spot_prices') }} as spot
    inner join {{ ref('days') }} as days on spot.date = days.date
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    left join {{ ref('price_caps') }} as caps
        on spot.date = caps.date and spot.hour = caps.hour and caps.applies_to = 'storage'
    where months.has_pei
    group by days.month
)

select
    *,
    round_price(added_cop_kwh / month_hours) as storage_cop_kwh
from terms
