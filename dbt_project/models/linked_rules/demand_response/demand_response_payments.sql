-- CREG 011/2015 arts. 14, 16 a, in each regime's wording: what a reduction earns, and what it lacks of its offer.
with short as (
    select date, exact_sum(-ddoef_kwh) as short_kwh from {{ ref('oef_deviations') }}
    where ddoef_kwh < 0
    group by date
),

terms as (
    select
        days.month,
        responses.date,
        responses.hour,
        responses.agent,
        responses.verified_kwh,
        responses.offer_cop_kwh,
        round_price(spot.cop_kwh) as spot_cop_kwh,
        prices.threshold_cop_kwh,
        prices.pep_cop_kwh,
        prices.has_pei,
        months.is_reconstructed,
        -- CREG 101 097/2026 art. 15 pays only the part of the reduction that annex 7 counts.
        if(months.calls_by_price, 1, coalesce(factors.counted_share, 1)) as counted_share,
        coalesce(short.short_kwh, 0) as short_kwh,
        coalesce(factors.dnc_kwh, 0) as dnc_kwh
    from {{ source('inputs', 'demand_response') }} as responses
    inner join {{ ref('days') }} as days on responses.date = days.date
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on days.month = prices.month
    left join {{ source('inputs', 'spot_prices') }} as spot on responses.date = spot.date and responses.hour = spot.hour
    left join short on responses.date = short.date
    left join {{ ref('adjustment_factor') }} as factors on responses.date = factors.date
),

earned as (
    select
        *,
        counted_share * verified_kwh * (spot_cop_kwh - pep_cop_kwh) as earned_cop
    from terms
),

paid as (
    select
        *,
        to_centavo(if(spot_cop_kwh > threshold_cop_kwh, earned_cop, 0)) as payment_cop,
        case
            when spot_cop_kwh <= threshold_cop_kwh then cop(0)
            when offer_cop_kwh is not null then to_centavo(greatest(0, verified_kwh * offer_cop_kwh - earned_cop))
        end as shortfall_cop
    from earned
),

hours as (
    select date, hour, if(count(shortfall_cop) = count(*), cop(sum(shortfall_cop)), null) as hour_shortfall_cop
    from paid
    group by date, hour
)

select
    paid.*,
    hours.hour_shortfall_cop,
    if(
        hours.hour_shortfall_cop = 0, 0, round_price(ratio(hours.hour_shortfall_cop, paid.short_kwh + paid.dnc_kwh))
    ) as delta_cop_kwh,
    paid.is_reconstructed and paid.spot_cop_kwh > paid.threshold_cop_kwh as provisional
from paid
inner join hours on paid.date = hours.date and paid.hour = hours.hour
