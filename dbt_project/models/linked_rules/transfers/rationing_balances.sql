-- CREG 071/2006 art. 54: rationed energy, valued at no less than the second step of the cost of rationing.
with defaulted as (
    select distinct month, date from {{ ref('oef_deviations') }}
    where ddoef_kwh < 0
),

terms as (
    select
        defaulted.month,
        rationing.date,
        rationing.hour,
        rationing.kwh as pgr_kwh,
        round_price(spot.cop_kwh) as spot_cop_kwh,
        costs.rationing_cop_kwh,
        pep.pep_cop_kwh,
        cop(coalesce(lines.amount_cop, 0)) as liquidated_cop
    from {{ source('inputs', 'rationing') }} as rationing
    inner join defaulted on rationing.date = defaulted.date
    inner join {{ ref('pep') }} as pep on defaulted.month = pep.month
    left join {{ source('inputs', 'spot_prices') }} as spot on rationing.date = spot.date and rationing.hour = spot.hour
    left join {{ ref('month_rationing_costs') }} as costs on defaulted.month = costs.month
    left join {{ ref('liquidation') }} as lines
        on
            rationing.date = lines.date
            and rationing.hour = lines.hour
            and lines.role = 'rationing'
            and lines.concept = 'surplus'
    where rationing.kwh > 0
)

select
    *,
    to_centavo(pgr_kwh * greatest(0, greatest(spot_cop_kwh, rationing_cop_kwh) - pep_cop_kwh)) as balance_cop
from terms
