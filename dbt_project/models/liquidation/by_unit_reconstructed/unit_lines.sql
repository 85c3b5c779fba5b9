-- Reconstructed: CREG 101 069/2025 holds the official text. These lines leave each unit with its own term of PTB.
with units as (
    select
        units.*,
        ptb.ptb_cop_kwh,
        if(round_energy(units.ohef_kwh - units.gi_kwh) > 0, 'shortfall', 'surplus') as concept
    from {{ ref('unit_hours') }} as units
    inner join {{ ref('ptb') }} as ptb on units.date = ptb.date and units.hour = ptb.hour
)

select
    month,
    date,
    hour,
    agent as party,
    'generator' as role,
    concept,
    exact_sum((gi_kwh - ohef_kwh) * (spot_cop_kwh - ptb_cop_kwh)) as exact_cop
from units
group by month, date, hour, agent, concept
union all
select
    month,
    date,
    hour,
    agent as party,
    'generator' as role,
    'price_adjustment' as concept,
    exact_sum(ohef_kwh * (scarcity_cop_kwh - ptb_cop_kwh)) as exact_cop
from units
where is_active
group by month, date, hour, agent
union all
-- CREG 101 066/2024 art. 25: demand response is paid only above PES.
select
    hours.month,
    hours.date,
    hours.hour,
    responses.agent as party,
    'demand_response' as role,
    'surplus' as concept,
    responses.verified_kwh * (hours.spot_cop_kwh - pep.pep_cop_kwh) as exact_cop
from {{ source('inputs', 'demand_response') }} as responses
inner join {{ ref('critical_hours') }} as hours on responses.date = hours.date and responses.hour = hours.hour
inner join {{ ref('month_parameters') }} as months on hours.month = months.month
inner join {{ ref('pep') }} as pep on hours.month = pep.month
where months.liquidates_by_unit and hours.spot_cop_kwh > hours.pme_cop_kwh
