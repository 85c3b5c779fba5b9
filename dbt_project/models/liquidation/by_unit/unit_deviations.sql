-- A plant with a called price is one unit for each of its prices. Any other is one unit, at its buyers' price if any.
with terms as (
    select
        plants.month,
        plants.date,
        plants.plant,
        calls.price_kind,
        plants.agent,
        plants.gi_kwh,
        plants.odef_kwh,
        factors.fa,
        factors.is_reconstructed,
        coalesce(calls.plant_share, 1) as plant_share,
        case
            when calls.price_kind is null then 1
            when calls.is_called then calls.omefr_kwh / plants.called_omefr_kwh
            else 0
        end as obligation_share,
        case
            when calls.price_kind is null then plants.buyers_cop_kwh
            when calls.is_called then calls.scarcity_cop_kwh
        end as scarcity_cop_kwh
    from {{ ref('backed_obligations') }} as plants
    inner join {{ ref('unit_factors') }} as factors on plants.date = factors.date
    left join {{ ref('unit_calls') }} as calls
        on plants.date = calls.date and plants.plant = calls.plant and plants.called_omefr_kwh > 0
),

split as (
    select
        *,
        -- Annex 7 §3, §4.
        fa * odef_kwh * obligation_share as odefa_kwh,
        -- §5.
        gi_kwh * plant_share as day_gi_kwh
    from terms
)

-- §6.
select
    *,
    round_energy(day_gi_kwh - odefa_kwh) as ddoef_kwh
from split
