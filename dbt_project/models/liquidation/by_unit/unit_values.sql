with terms as (
    select
        units.month,
        units.date,
        units.hour,
        units.plant,
        units.price_kind,
        units.agent,
        units.gi_kwh,
        units.ohef_kwh,
        units.is_active,
        units.spot_cop_kwh,
        units.scarcity_cop_kwh,
        ptb.ptb_cop_kwh,
        months.floors_contracts,
        -- Annex 7 §11.1 d.
        coalesce(contracts.contracted_kwh, 0) * units.plant_share as contracted_kwh
    from {{ ref('unit_hours') }} as units
    inner join {{ ref('ptb') }} as ptb on units.date = ptb.date and units.hour = ptb.hour
    inner join {{ ref('month_parameters') }} as months on units.month = months.month
    left join {{ ref('plant_contracts') }} as contracts
        on units.date = contracts.date and units.hour = contracts.hour and units.plant = contracts.plant
),

uncontracted as (
    select
        *,
        if(floors_contracts, greatest(0, ohef_kwh - contracted_kwh), ohef_kwh - contracted_kwh) as uncontracted_kwh
    from terms
)

select
    *,
    -- §8: generation beyond the obligation earns the spot price.
    (gi_kwh - ohef_kwh) * (spot_cop_kwh - ptb_cop_kwh) as surplus_cop,
    -- §11: the obligation that was not sold in contracts earns the unit's own price.
    if(is_active, uncontracted_kwh * (scarcity_cop_kwh - ptb_cop_kwh), 0) as price_adjustment_cop
from uncontracted
