-- CREG 140/2017 annex 2 §1, §4: obligations shrink to the demand left after small plants; any rest is uncovered.
with plants as (
    select
        date,
        exact_sum(if(is_central, 0, gi_kwh)) as ndc_gi_kwh,
        exact_sum(odefr_kwh) as total_odefr_kwh
    from {{ ref('critical_day_plants') }}
    group by date
),

terms as (
    select
        demand.month,
        demand.date,
        demand.demand_kwh,
        plants.ndc_gi_kwh,
        plants.total_odefr_kwh
    from plants
    inner join {{ ref('daily_demand') }} as demand on plants.date = demand.date
)

select
    *,
    if(total_odefr_kwh = 0, 1, least(1, (demand_kwh - ndc_gi_kwh) / total_odefr_kwh)) as fa,
    -- D − Σ ODEFA, written so that it is exactly zero whenever FA is below 1.
    greatest(0, round_energy(demand_kwh - ndc_gi_kwh - total_odefr_kwh)) as dnc_kwh
from terms
