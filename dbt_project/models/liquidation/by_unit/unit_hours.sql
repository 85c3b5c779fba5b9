-- Annex 7 §7: each hour holds the same share of obligation as the day, and all of it if the day fell short.
with terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        units.plant,
        units.price_kind,
        units.agent,
        hours.spot_cop_kwh,
        units.scarcity_cop_kwh,
        units.plant_share,
        units.day_gi_kwh,
        units.odefa_kwh,
        units.ddoef_kwh,
        coalesce(generation.gi_kwh, 0) * units.plant_share as gi_kwh,
        -- Under 101 097 a critical hour is above every price.
        coalesce(hours.spot_cop_kwh > units.scarcity_cop_kwh, false) as is_active
    from {{ ref('critical_hours') }} as hours
    inner join {{ ref('unit_deviations') }} as units on hours.date = units.date
    left join {{ ref('critical_hour_generation') }} as generation
        on hours.date = generation.date and hours.hour = generation.hour and units.plant = generation.plant
)

select
    *,
    if(is_active and gi_kwh > 0, gi_kwh * least(1, odefa_kwh / day_gi_kwh), 0) as ohef_kwh
from terms
where gi_kwh > 0 or (is_active and ddoef_kwh < 0)
