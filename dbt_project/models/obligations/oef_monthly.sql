-- CREG 071/2006 annex 1.1 and arts. 28, 29: the month's part of each yearly obligation, at its indexed price.
with assignments as (
    select * from {{ ref('month_assignments') }}
),

years as (
    select distinct
        month,
        target_year_start
    from assignments
),

year_targets as (
    select
        years.month,
        years.target_year_start,
        exact_sum(targets.target_kwh) as year_target_kwh
    from years
    inner join {{ ref('month_targets') }} as targets
        on
            years.month = targets.month
            and targets.target_month between years.target_year_start and add_months(years.target_year_start, 11)
    group by years.month, years.target_year_start
),

ppi as (
    select * from {{ ref('month_indices') }}
    where term = 'ppi'
),

terms as (
    select
        assignments.month,
        assignments.assignment,
        assignments.plant,
        assignments.price_kind,
        assignments.energy_kwh_year,
        targets.target_kwh,
        year_targets.year_target_kwh,
        assignments.assigned_price_usd_mwh,
        assignments.indexed_to_month,
        current_ppi.value as ppi,
        assigned_ppi.value as assigned_ppi
    from assignments
    inner join {{ ref('month_targets') }} as targets
        on assignments.month = targets.month and assignments.month = targets.target_month
    inner join year_targets
        on assignments.month = year_targets.month and assignments.target_year_start = year_targets.target_year_start
    left join ppi as current_ppi
        on assignments.month = current_ppi.month and assignments.indexed_to_month = current_ppi.index_month
    left join ppi as assigned_ppi
        on
            assignments.month = assigned_ppi.month
            and assignments.assigned_month = assigned_ppi.index_month
            and assignments.indexed_to_month is not null
)

select
    *,
    energy_kwh_year * target_kwh / year_target_kwh as omefr_kwh,
    if(indexed_to_month is null, assigned_price_usd_mwh, assigned_price_usd_mwh * ppi / assigned_ppi) as price_usd_mwh
from terms
