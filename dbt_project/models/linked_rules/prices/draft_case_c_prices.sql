-- CREG 101 097/2026 art. 7, from its legend: a unit that generated less than its national GI. Before it, a draft.
with terms as (
    select
        units.month,
        units.date,
        units.hour,
        units.plant,
        units.price_kind,
        units.scarcity_cop_kwh,
        pd.pd_cop_kwh,
        units.gi_kwh,
        units.ohef_kwh,
        units.ddoef_kwh,
        offers.national_mpo_cop_kwh,
        offers.tie_mpo_cop_kwh,
        offers.international_mpo_cop_kwh,
        months.is_reconstructed,
        -- A unit's share of ODEFA is its share of OMEFR.
        coalesce(generation.kwh, 0) * units.plant_share as real_kwh,
        coalesce(costs.tie_kwh, 0) * units.plant_share as tie_kwh,
        coalesce(costs.international_kwh, 0) * units.plant_share as international_kwh
    from {{ ref('unit_hours') }} as units
    inner join {{ ref('month_parameters') }} as months on units.month = months.month
    inner join {{ source('inputs', 'reconciliation_costs') }} as costs
        on units.date = costs.date and units.hour = costs.hour and units.plant = costs.plant
    left join {{ ref('pd_prices') }} as pd
        on
            units.date = pd.date
            and units.hour = pd.hour
            and units.plant = pd.plant
            and units.price_kind is not distinct from pd.price_kind
    left join {{ source('inputs', 'marginal_offers') }} as offers
        on units.date = offers.date and units.hour = offers.hour
    left join {{ source('inputs', 'real_generation') }} as generation
        on units.date = generation.date and units.hour = generation.hour and units.plant = generation.plant
    where months.draft_case_c and (units.is_active or not months.calls_by_price)
),

classed as (
    select
        *,
        case when ddoef_kwh <= 0 then 'i' when round_energy(real_kwh - ohef_kwh) >= 0 then 'ii' else 'iii' end
            as draft_case
    from terms
    where round_energy(gi_kwh - real_kwh) > 0
),

valued as (
    select
        *,
        case draft_case
            when 'i' then (gi_kwh - real_kwh) * scarcity_cop_kwh
            when 'ii' then (gi_kwh - real_kwh) * national_mpo_cop_kwh
            else (ohef_kwh - real_kwh) * pd_cop_kwh + (gi_kwh - ohef_kwh) * national_mpo_cop_kwh
        end as national_cop,
        if(tie_kwh > 0, tie_kwh * tie_mpo_cop_kwh, 0)
        + if(international_kwh > 0, international_kwh * international_mpo_cop_kwh, 0) as abroad_cop
    from classed
)

select
    *,
    round_price((national_cop + abroad_cop) / (gi_kwh + tie_kwh + international_kwh - real_kwh)) as draft_cop_kwh
from valued
