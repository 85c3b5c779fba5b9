{{ config(meta={'guards': 'liquidation'}) }}
-- Spot purchases have every critical hour, and someone bought wherever a balance is left to share.
with bought as (
    select distinct date, hour, hour_purchased_kwh from {{ ref('buyer_shares') }}
)

select
    hours.month,
    'spot_purchases' as input,
    if(
        bought.date is null,
        'critical hours are missing',
        'every purchase is zero, so no buyer can bear the balance of the hour'
    ) as problem,
    hours.date,
    hours.hour
from {{ ref('critical_hours') }} as hours
left join bought on hours.date = bought.date and hours.hour = bought.hour
left join {{ ref('hourly_balances') }} as balances on hours.date = balances.date and hours.hour = balances.hour
where bought.date is null or (bought.hour_purchased_kwh = 0 and to_centavo(balances.balance_cop) != 0)
