-- CREG 011/2015 art. 10 and CREG 025/2016 art. 4, in each regime's wording: the predispatch must reach the offer.
with terms as (
    select
        days.month,
        responses.date,
        responses.hour,
        responses.agent,
        responses.verified_kwh,
        responses.offer_cop_kwh,
        round_price(predispatch.predispatch_cop_kwh) as predispatch_cop_kwh,
        months.response_threshold_factor,
        prices.threshold_cop_kwh,
        prices.has_pei
    from {{ source('inputs', 'demand_response') }} as responses
    inner join {{ ref('days') }} as days on responses.date = days.date
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on days.month = prices.month
    left join {{ source('inputs', 'predispatch_prices') }} as predispatch
        on responses.date = predispatch.date and responses.hour = predispatch.hour
    where months.has_pme
),

adjusted as (
    select
        *,
        {{ adjusted_offer() }} as adjusted_offer_cop_kwh
    from terms
)

select
    *,
    predispatch_cop_kwh >= adjusted_offer_cop_kwh as is_dispatched,
    has_pei and predispatch_cop_kwh >= adjusted_offer_cop_kwh as is_exempt
from adjusted
