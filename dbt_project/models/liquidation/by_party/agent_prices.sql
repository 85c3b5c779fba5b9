-- CREG 140/2017 annex 2 §5.1: an agent's scarcity prices, weighted by the obligations of the days it holds them.
with held as (
    select
        month,
        agent,
        plant,
        exact_sum(odefr_kwh) as held_kwh
    from {{ ref('oef_daily') }}
    group by month, agent, plant
),

weighted as (
    select
        held.month,
        held.agent,
        exact_sum(held.held_kwh * units.plant_share * units.scarcity_cop_kwh) as obligations_cop,
        exact_sum(held.held_kwh * units.plant_share) as held_kwh
    from held
    inner join {{ ref('unit_obligations') }} as units on held.month = units.month and held.plant = units.plant
    where held.held_kwh > 0
    group by held.month, held.agent
),

terms as (
    select weighted.*, if(months.has_pme, published.xm_peag_cop_kwh, null) as xm_peag_cop_kwh
    from weighted
    inner join {{ ref('month_parameters') }} as months on weighted.month = months.month
    left join {{ ref('published_agent_prices') }} as published
        on weighted.month = published.month and weighted.agent = published.agent
)

select
    *,
    if(xm_peag_cop_kwh is null, 'computed', 'published') as source,
    if(xm_peag_cop_kwh is null, round_price(ratio(obligations_cop, held_kwh)), xm_peag_cop_kwh) as peag_cop_kwh
from terms
