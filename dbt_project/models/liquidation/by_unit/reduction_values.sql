-- Annex 7 §6 to §8: demand response and rationing are paid as plants with no obligation.
with terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        coalesce(retailers.party, reductions.party) as party,
        reductions.role,
        reductions.gi_kwh * coalesce(retailers.retailer_share, 1) as reduced_kwh,
        factors.counted_share,
        hours.spot_cop_kwh,
        hours.pme_cop_kwh,
        ptb.pep_cop_kwh,
        ptb.ptb_cop_kwh,
        months.calls_by_price
    from {{ ref('demand_reductions') }} as reductions
    inner join {{ ref('critical_hours') }} as hours on reductions.date = hours.date and reductions.hour = hours.hour
    inner join {{ ref('unit_factors') }} as factors on hours.date = factors.date
    inner join {{ ref('ptb') }} as ptb on hours.date = ptb.date and hours.hour = ptb.hour
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    left join {{ ref('retailer_shares') }} as retailers on hours.date = retailers.date and reductions.role = 'rationing'
)

select
    *,
    if(
        -- CREG 101 066/2024 art. 25 pays the whole response, but only above PES.
        calls_by_price and role = 'demand_response',
        if(spot_cop_kwh > pme_cop_kwh, reduced_kwh * (spot_cop_kwh - pep_cop_kwh), 0),
        counted_share * reduced_kwh * (spot_cop_kwh - ptb_cop_kwh)
    ) as surplus_cop
from terms
