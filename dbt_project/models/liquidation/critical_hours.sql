-- CREG 071/2006 art. 52, in each regime's wording: the hours whose spot price is strictly above activation.
with terms as (
    select
        days.month,
        spot.date,
        spot.hour,
        prices.activation_cop_kwh,
        prices.pe_cop_kwh,
        prices.pme_cop_kwh,
        prices.pei_cop_kwh,
        prices.has_pei,
        round_price(spot.cop_kwh) as spot_cop_kwh
    from {{ source('inputs', 'spot_prices') }} as spot
    inner join {{ ref('days') }} as days on spot.date = days.date
    inner join {{ ref('scarcity_prices') }} as prices on days.month = prices.month
)

select
    *,
    if(
        has_pei,
        if(spot_cop_kwh > pe_cop_kwh, 1, 0) + if(spot_cop_kwh > pme_cop_kwh, 1, 0)
        + if(spot_cop_kwh > pei_cop_kwh, 1, 0),
        1
    ) as level
from terms
where spot_cop_kwh > activation_cop_kwh
