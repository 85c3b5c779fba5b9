-- CREG 140/2017 annex 2 §1, §4: obligations shrink to the demand left after small plants; any rest is uncovered.
with terms as (
    select totals.*
    from {{ ref('critical_day_totals') }} as totals
    inner join {{ ref('month_parameters') }} as months on totals.month = months.month
    where not months.liquidates_by_unit
)

select
    *,
    if(total_owed_kwh = 0, 1, least(1, (demand_kwh - ndc_gi_kwh) / total_owed_kwh)) as fa,
    -- D − Σ ODEFA, written so that it is exactly zero whenever FA is below 1.
    greatest(0, round_energy(demand_kwh - ndc_gi_kwh - total_owed_kwh)) as dnc_kwh
from terms
