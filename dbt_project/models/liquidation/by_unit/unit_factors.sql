with obligations as (
    select date, exact_sum(odef_kwh) as total_odef_kwh from {{ ref('backed_obligations') }}
    group by date
),

terms as (
    select
        totals.month,
        totals.date,
        totals.demand_kwh,
        totals.dc_kwh,
        totals.reductions_kwh,
        totals.ndc_gi_kwh,
        totals.total_odefr_kwh,
        obligations.total_odef_kwh,
        months.is_reconstructed
    from {{ ref('critical_day_totals') }} as totals
    inner join obligations on totals.date = obligations.date
    inner join {{ ref('month_parameters') }} as months on totals.month = months.month
),

-- Annex 7 §2: obligations shrink to the demand, with its reductions, that small plants leave.
factored as (
    select
        *,
        if(round_energy(total_odef_kwh) = 0, 1, least(1, (dc_kwh + reductions_kwh - ndc_gi_kwh) / total_odef_kwh)) as fa
    from terms
),

-- §3, and §6 for small plants, whose obligation is their generation.
adjusted as (
    select
        *,
        fa * total_odef_kwh + ndc_gi_kwh as total_odefa_kwh
    from factored
)

select
    *,
    -- §6: reductions count only as far as obligations exceed demand.
    if(reductions_kwh = 0, 0, least(1, greatest(0, (total_odefa_kwh - dc_kwh) / reductions_kwh))) as counted_share,
    -- §10.1: DC + k × R − Σ ODEFA, which is zero whenever a reduction counts.
    greatest(0, round_energy(dc_kwh - total_odefa_kwh)) as dnc_kwh
from adjusted
