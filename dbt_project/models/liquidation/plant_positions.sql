-- CREG 140/2017 annex 2 §1: each plant's adjusted obligation. CREG 071/2006 art. 63 par. 4: what it can back or lacks.
with lowest_prices as (
    select
        month,
        plant,
        min(scarcity_cop_kwh) as lowest_scarcity_cop_kwh
    from {{ ref('unit_obligations') }}
    group by month, plant
),

terms as (
    select
        plants.*,
        factors.fa,
        coalesce(ddv.verified_kwh, 0) as ddvv_kwh,
        critical_days.peak_spot_cop_kwh,
        lowest_prices.lowest_scarcity_cop_kwh,
        months.liquidates_by_unit
    from {{ ref('critical_day_plants') }} as plants
    inner join {{ ref('adjustment_factor') }} as factors on plants.date = factors.date
    inner join {{ ref('critical_days') }} as critical_days on plants.date = critical_days.date
    inner join {{ ref('month_parameters') }} as months on plants.month = months.month
    left join lowest_prices on plants.month = lowest_prices.month and plants.plant = lowest_prices.plant
    left join {{ source('inputs', 'ddv') }} as ddv on plants.date = ddv.date and plants.plant = ddv.plant
),

adjusted as (
    select
        *,
        if(is_central, fa * odefr_kwh, gi_kwh) as odefa_kwh,
        not liquidates_by_unit or coalesce(peak_spot_cop_kwh > lowest_scarcity_cop_kwh, false) as is_activated
    from terms
)

select
    *,
    -- CREG 101 066/2024, the article after 21: stored energy beyond the obligation can back contracts.
    greatest(0, gi_kwh + if(is_activated, excess_eve_kwh, 0) - odefa_kwh) as surplus_kwh,
    greatest(0, odefa_kwh - gi_kwh - ddvv_kwh) as deficit_kwh
from adjusted
