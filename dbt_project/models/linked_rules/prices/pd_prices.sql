-- CREG 140/2017 arts. 7, 8; CREG 101 097/2026 art. 7: above the scarcity price, the higher of it and the cost.
with terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        costs.plant,
        units.price_kind,
        plants.technology,
        months.is_reconstructed,
        hours.spot_cop_kwh,
        round_price(costs.positive_cop_kwh) as positive_cop_kwh,
        costs.offer_cop_kwh,
        offers.national_mpo_cop_kwh,
        coalesce(generated.day_real_kwh, 0) as day_real_kwh,
        coalesce(units.scarcity_cop_kwh, agents.peag_cop_kwh, pep.pep_cop_kwh) as scarcity_cop_kwh
    from {{ source('inputs', 'reconciliation_costs') }} as costs
    inner join {{ ref('critical_hours') }} as hours on costs.date = hours.date and costs.hour = hours.hour
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('pep') }} as pep on hours.month = pep.month
    inner join {{ ref('plant_days') }} as plants on costs.date = plants.date and costs.plant = plants.plant
    left join {{ ref('unit_deviations') }} as units on costs.date = units.date and costs.plant = units.plant
    left join {{ ref('agent_prices') }} as agents on hours.month = agents.month and plants.agent = agents.agent
    left join {{ source('inputs', 'marginal_offers') }} as offers
        on costs.date = offers.date and costs.hour = offers.hour
    left join {{ ref('daily_generation') }} as generated
        on costs.date = generated.date and costs.plant = generated.plant
    where months.has_pme and (not months.liquidates_by_unit or hours.spot_cop_kwh > units.scarcity_cop_kwh)
),

costed as (
    select
        *,
        case
            when technology = 'thermal' then if(day_real_kwh > 0, positive_cop_kwh, offer_cop_kwh)
            when positive_cop_kwh = spot_cop_kwh then national_mpo_cop_kwh
            else positive_cop_kwh
        end as cost_cop_kwh
    from terms
)

select
    *,
    if(cost_cop_kwh is null, null, greatest(scarcity_cop_kwh, cost_cop_kwh)) as pd_cop_kwh
from costed
