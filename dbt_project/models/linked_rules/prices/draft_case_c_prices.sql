-- DRAFT 701 081/2025 art. 1, reconstructed from its legend: a unit that generated less than its national GI.
with terms as (
    select
        pd.month,
        pd.date,
        pd.hour,
        pd.plant,
        pd.price_kind,
        pd.scarcity_cop_kwh,
        pd.pd_cop_kwh,
        units.gi_kwh,
        units.ohef_kwh,
        units.ddoef_kwh,
        offers.national_mpo_cop_kwh,
        offers.tie_mpo_cop_kwh,
        offers.international_mpo_cop_kwh,
        -- A unit's share of ODEFA is its share of OMEFR.
        coalesce(generation.kwh, 0) * shares.plant_share as real_kwh,
        coalesce(costs.tie_kwh, 0) * shares.plant_share as tie_kwh,
        coalesce(costs.international_kwh, 0) * shares.plant_share as international_kwh
    from {{ ref('pd_prices') }} as pd
    inner join {{ ref('month_parameters') }} as months on pd.month = months.month
    inner join {{ ref('unit_hours') }} as units
        on pd.date = units.date and pd.hour = units.hour and pd.plant = units.plant and pd.price_kind = units.price_kind
    inner join {{ ref('unit_obligations') }} as shares
        on pd.month = shares.month and pd.plant = shares.plant and pd.price_kind = shares.price_kind
    inner join {{ source('inputs', 'reconciliation_costs') }} as costs
        on pd.date = costs.date and pd.hour = costs.hour and pd.plant = costs.plant
    left join {{ source('inputs', 'marginal_offers') }} as offers on pd.date = offers.date and pd.hour = offers.hour
    left join {{ source('inputs', 'real_generation') }} as generation
        on pd.date = generation.date and pd.hour = generation.hour and pd.plant = generation.plant
    where months.draft_case_c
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
