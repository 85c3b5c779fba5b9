-- CREG 071/2006 art. 54: rationed energy, valued at no less than the second step of the cost of rationing.
with defaulted as (
    select date, exact_sum(-ddoef_kwh) as short_kwh from {{ ref('oef_deviations') }}
    where ddoef_kwh < 0
    group by date
),

terms as (
    select
        hours.month,
        rationing.date,
        rationing.hour,
        rationing.kwh as pgr_kwh,
        factors.counted_share,
        hours.spot_cop_kwh,
        costs.rationing_cop_kwh,
        pep.pep_cop_kwh,
        defaulted.short_kwh,
        factors.dnc_kwh,
        cop(coalesce(lines.amount_cop, 0)) as liquidated_cop
    from {{ source('inputs', 'rationing') }} as rationing
    inner join {{ ref('critical_hours') }} as hours on rationing.date = hours.date and rationing.hour = hours.hour
    inner join defaulted on rationing.date = defaulted.date
    inner join {{ ref('adjustment_factor') }} as factors on rationing.date = factors.date
    inner join {{ ref('pep') }} as pep on hours.month = pep.month
    left join {{ ref('month_rationing_costs') }} as costs on hours.month = costs.month
    left join {{ ref('liquidation') }} as lines
        on
            rationing.date = lines.date
            and rationing.hour = lines.hour
            and lines.party = 'RATIONING'
            and lines.concept = 'surplus'
    where rationing.kwh > 0
),

-- The liquidation valued it at PB. Of the rest, generators pay the share that annex 7 gives them.
topped as (
    select
        *,
        to_centavo(
            counted_share * pgr_kwh * greatest(0, rationing_cop_kwh - spot_cop_kwh) * short_kwh / (short_kwh + dnc_kwh)
        ) as top_up_cop
    from terms
)

select
    *,
    cop(liquidated_cop + top_up_cop) as balance_cop
from topped
