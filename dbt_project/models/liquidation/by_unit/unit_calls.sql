-- Annex 7 §1 a: the obligations "activated in some period of the day".
with terms as (
    select
        critical_days.month,
        critical_days.date,
        units.plant,
        units.price_kind,
        units.omefr_kwh,
        units.plant_share,
        units.scarcity_cop_kwh,
        critical_days.peak_spot_cop_kwh
    from {{ ref('critical_days') }} as critical_days
    inner join {{ ref('month_parameters') }} as months on critical_days.month = months.month
    inner join {{ ref('unit_obligations') }} as units on critical_days.month = units.month
    where months.liquidates_by_unit
)

select
    *,
    -- Under 101 097 a critical day passes every price.
    peak_spot_cop_kwh > scarcity_cop_kwh as is_called
from terms
