-- The balance comes from what the liquidation credited to RATIONING, and the rest from the generators that fell short.
with balances as (
    select month, date, cop(sum(liquidated_cop)) as liquidated_cop, cop(sum(top_up_cop)) as rest_cop
    from {{ ref('rationing_balances') }}
    group by month, date
),

parts as (
    select
        balances.month,
        balances.date,
        deviations.party as agent,
        balances.rest_cop as total_cop,
        exact_sum(-deviations.ddoef_kwh) as short_kwh
    from balances
    inner join {{ ref('oef_deviations') }} as deviations on balances.date = deviations.date
    where deviations.ddoef_kwh < 0 and balances.rest_cop != 0
    group by balances.month, balances.date, deviations.party, balances.rest_cop
),

{{ pro_rata('parts', 'date', 'short_kwh') }}

select month, date, agent, total_cop, short_kwh, whole_short_kwh, cop(-share_cop - odd_centavos_cop) as amount_cop
from shared
union all
select
    month,
    date,
    'RATIONING' as agent,
    liquidated_cop as total_cop,
    null as short_kwh,
    null as whole_short_kwh,
    cop(-liquidated_cop) as amount_cop
from balances
where liquidated_cop != 0
