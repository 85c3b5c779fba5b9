-- CREG 140/2017 art. 4: each plant with OEF uses the latest month for which it declared on time.
-- Late declarations since then are listed too, so that an auditor sees why they did not count.
with holders as (
    select distinct
        month,
        plant
    from {{ ref('month_assignments') }}
    where energy_kwh_year > 0
),

deadlines as (
    select
        months.month,
        add_months(month_of(business_days.date), 1) as declared_for,
        business_days.date + months.declaration_deadline_time as deadline
    from {{ ref('month_parameters') }} as months
    inner join {{ ref('business_days') }} as business_days
        on
            months.declaration_deadline_business_days = business_days.place_from_month_end
            and months.first_day > business_days.date
    where months.has_pme
),

declared as (
    select
        holders.month,
        holders.plant,
        declarations.month as declared_for,
        declarations.fuel,
        declarations.supply_cop_mbtu,
        declarations.transport_cop_mbtu,
        declarations.energy_kwh,
        declarations.declared_at,
        deadlines.deadline,
        declarations.declared_at is null or declarations.declared_at < deadlines.deadline as is_on_time
    from holders
    inner join {{ source('inputs', 'fuel_declarations') }} as declarations on holders.plant = declarations.plant
    inner join deadlines on holders.month = deadlines.month and declarations.month = deadlines.declared_for
),

latest as (
    select
        month,
        plant,
        max(if(is_on_time, declared_for, null)) as latest_on_time
    from declared
    group by month, plant
)

select
    declared.*,
    row_number() over (
        partition by declared.month, declared.plant
        order by
            declared.declared_for, declared.fuel, declared.supply_cop_mbtu, declared.transport_cop_mbtu,
            declared.energy_kwh, declared.declared_at
    ) as declaration
from declared
inner join latest on declared.month = latest.month and declared.plant = latest.plant
where declared.declared_for >= coalesce(latest.latest_on_time, declared.month)
