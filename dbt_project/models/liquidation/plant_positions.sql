-- CREG 071/2006 art. 63 par. 4: what each plant can back or lacks, against the obligation that its regime names.
with calls as (
    select
        date,
        plant,
        exact_sum(if(is_called, omefr_kwh, 0)) as called_omefr_kwh,
        exact_sum(omefr_kwh) as omefr_kwh,
        min(scarcity_cop_kwh) as lowest_scarcity_cop_kwh
    from {{ ref('unit_calls') }}
    group by date, plant
),

terms as (
    select
        plants.*,
        factors.fa,
        coalesce(ddv.verified_kwh, 0) as ddvv_kwh,
        critical_days.peak_spot_cop_kwh,
        calls.lowest_scarcity_cop_kwh,
        coalesce(calls.called_omefr_kwh, 0) as called_omefr_kwh,
        coalesce(ratio(calls.called_omefr_kwh, calls.omefr_kwh), 0) as called_share,
        months.liquidates_by_unit,
        months.calls_by_price
    from {{ ref('critical_day_plants') }} as plants
    inner join {{ ref('critical_days') }} as critical_days on plants.date = critical_days.date
    inner join {{ ref('month_parameters') }} as months on plants.month = months.month
    left join {{ ref('party_factors') }} as factors on plants.date = factors.date
    left join calls on plants.date = calls.date and plants.plant = calls.plant
    left join {{ source('inputs', 'ddv') }} as ddv on plants.date = ddv.date and plants.plant = ddv.plant
),

obliged as (
    select
        *,
        case
            when not is_central then gi_kwh
            -- CREG 101 097/2026 annex 7 §1 a: DDVV comes off the obligation, and FA comes after backing.
            when liquidates_by_unit then greatest(0, owed_kwh * called_share - ddvv_kwh)
            -- CREG 140/2017 annex 2 §1.
            else fa * owed_kwh
        end as due_kwh,
        not calls_by_price or called_share > 0 as is_activated
    from terms
)

select
    *,
    if(liquidates_by_unit, null, due_kwh) as odefa_kwh,
    -- CREG 101 097/2026 art. 12: stored energy beyond the obligation can back contracts.
    greatest(0, gi_kwh + if(is_activated, excess_eve_kwh, 0) - due_kwh) as surplus_kwh,
    greatest(0, due_kwh - gi_kwh - if(liquidates_by_unit, 0, ddvv_kwh)) as deficit_kwh
from obliged
