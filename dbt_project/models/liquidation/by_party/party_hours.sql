-- CREG 140/2017 annex 2 §3, §5: generation beyond the obligation earns the spot price, and the rest the party's own.
with generation as (
    select date, hour, agent as party, 'generator' as role, metered_sum(gi_kwh) as gi_kwh
    from {{ ref('critical_hour_generation') }}
    group by date, hour, agent
    union all
    select date, hour, party, role, gi_kwh from {{ ref('demand_reductions') }}
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        generation.party,
        generation.role,
        generation.gi_kwh,
        deviations.day_gi_kwh,
        deviations.cover_kwh,
        deviations.odefa_kwh,
        deviations.ddoef_kwh,
        hours.spot_cop_kwh,
        pep.pep_cop_kwh,
        coalesce(prices.peag_cop_kwh, pep.pep_cop_kwh) as peag_cop_kwh
    from generation
    inner join {{ ref('critical_hours') }} as hours on generation.date = hours.date and generation.hour = hours.hour
    inner join {{ ref('party_deviations') }} as deviations
        on
            generation.date = deviations.date
            and generation.party = deviations.party
            and generation.role = deviations.role
    inner join {{ ref('pep') }} as pep on hours.month = pep.month
    left join {{ ref('agent_prices') }} as prices
        on hours.month = prices.month and generation.party = prices.agent and generation.role = 'generator'
),

obliged as (
    select
        *,
        -- Of a day with a surplus, each hour holds the same share as obligation. It has no floor.
        if(ddoef_kwh > 0 and day_gi_kwh > 0, gi_kwh * (odefa_kwh - cover_kwh) / day_gi_kwh, gi_kwh) as ohef_kwh
    from terms
)

select
    *,
    (gi_kwh - ohef_kwh) * (spot_cop_kwh - pep_cop_kwh) as surplus_cop,
    ohef_kwh * (peag_cop_kwh - pep_cop_kwh) as price_adjustment_cop
from obliged
