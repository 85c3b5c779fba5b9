-- CREG 140/2017 art. 27; CREG 101 066/2024 art. 30: an offer as it enters the predispatch.
with terms as (
    select
        days.month,
        bids.date,
        bids.hour,
        bids.agent,
        bids.bus,
        bids.offer_cop_kwh,
        bids.offered_kwh,
        months.response_threshold_factor,
        prices.threshold_cop_kwh,
        round_energy(
            bids.forecast_kwh - bids.limited_kwh - bids.rationed_kwh - bids.disconnected_kwh - bids.unserved_kwh
        ) as remaining_kwh
    from {{ source('inputs', 'demand_response_bids') }} as bids
    inner join {{ ref('days') }} as days on bids.date = days.date
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on days.month = prices.month
    where months.has_pme
)

select
    *,
    {{ adjusted_offer() }} as adjusted_offer_cop_kwh,
    greatest(0, least(offered_kwh, remaining_kwh)) as adjusted_kwh
from terms
