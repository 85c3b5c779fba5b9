-- CREG 140/2017 art. 9 par. 6: buyers prepay the energy, and those that deviated the excess over PEp.
with totals as (
    select month, date, kind, cop(sum(msg_cop)) as total_cop from {{ ref('import_guarantees') }}
    group by month, date, kind
),

parts as (
    select totals.month, totals.date, totals.kind, buyers.agent, totals.total_cop, buyers.purchases_cop
    from totals
    inner join {{ source('inputs', 'import_buyers') }} as buyers on totals.date = buyers.date
    where totals.kind = 'energy' and buyers.purchases_cop > 0
),

{{ pro_rata('parts', 'date', 'purchases_cop') }}

select
    month,
    date,
    kind,
    agent,
    total_cop,
    100 * purchases_cop / whole_purchases_cop as share_pct,
    cop(share_cop + odd_centavos_cop) as guarantee_cop
from shared
union all
select
    totals.month,
    totals.date,
    totals.kind,
    shares.agent,
    totals.total_cop,
    shares.share_pct,
    to_centavo(totals.total_cop * shares.share_pct / 100) as guarantee_cop
from totals
inner join {{ ref('import_deviation_shares') }} as shares on totals.date = shares.date
where totals.kind = 'oef'
