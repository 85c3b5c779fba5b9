-- A charge that is not returned stays in the spot market, whose buyers share what an hour leaves over.
with totals as (
    select month, date, hour, cop(-sum(amount_cop)) as total_cop from {{ ref('self_supply_charges') }}
    where not is_returned
    group by month, date, hour
),

parts as (
    select totals.*, buyers.agent, buyers.purchased_kwh
    from totals
    inner join {{ ref('buyer_shares') }} as buyers on totals.date = buyers.date and totals.hour = buyers.hour
    where buyers.purchased_kwh > 0 and totals.total_cop is not null
),

{{ pro_rata('parts', 'date, hour', 'purchased_kwh') }}

select
    *,
    cop(share_cop + odd_centavos_cop) as amount_cop
from shared
