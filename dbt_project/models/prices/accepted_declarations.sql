-- CREG 140/2017 art. 4 par. 2: a plant's declarations count cheapest first, until they cover its obligation.
with costed as (
    select
        declarations.month,
        declarations.plant,
        declarations.declaration,
        declarations.fuel,
        declarations.is_on_time,
        declarations.supply_cop_mbtu,
        declarations.transport_cop_mbtu,
        declarations.energy_kwh,
        obligations.omefr_kwh,
        round_price(declarations.supply_cop_mbtu + coalesce(declarations.transport_cop_mbtu, 0)) as cost_cop_mbtu
    from {{ ref('month_declarations') }} as declarations
    inner join {{ ref('plant_obligations') }} as obligations
        on declarations.month = obligations.month and declarations.plant = obligations.plant
),

queued as (
    select
        *,
        cast(coalesce(sum(exact(energy_kwh)) over (
            partition by month, plant, is_on_time
            order by cost_cop_mbtu, fuel, energy_kwh, declaration
            rows between unbounded preceding and 1 preceding
        ), 0) as double) as cheaper_kwh
    from costed
),

cut as (
    select
        *,
        if(is_on_time, greatest(0, round_energy(least(energy_kwh, omefr_kwh - cheaper_kwh))), 0) as accepted_kwh
    from queued
)

select
    *,
    case
        when not is_on_time then 'dropped as late'
        when energy_kwh = 0 then 'dropped as empty'
        when accepted_kwh = 0 then 'dropped as beyond the obligation'
        when accepted_kwh < round_energy(energy_kwh) then 'cut to fit the obligation'
        else 'accepted'
    end as outcome
from cut
