with first_months as (
    select
        assignment,
        month_of(min(valid_from)) as first_month
    from {{ source('inputs', 'oef_assignments') }}
    group by assignment
)

select
    months.month,
    assignments.assignment,
    assignments.valid_from,
    assignments.plant,
    assignments.price_kind,
    assignments.energy_kwh_year,
    assignments.price_usd_mwh as assigned_price_usd_mwh,
    month_of(assignments.assigned_on) as assigned_month,
    -- CREG 071/2006 arts. 28, 29: an older price follows the US PPI up to the November before the charge year.
    if(
        month_of(assignments.assigned_on) < add_months(months.charge_year_start, -months.indexation_grace_months),
        add_months(months.charge_year_start, -1),
        null
    ) as indexed_to_month,
    if(
        months.omefr_divisor = 'first_year',
        charge_year_of(first_months.first_month, months.charge_year_first_month),
        months.charge_year_start
    ) as target_year_start
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'oef_assignments') }} as assignments
    on months.first_day between assignments.valid_from and assignments.valid_to
inner join first_months on assignments.assignment = first_months.assignment
inner join {{ ref('term_sources') }} as sources on months.month = sources.month
where not sources.takes_obligations
