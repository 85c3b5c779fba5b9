-- CREG 140/2017 art. 2 c: a thermal plant's obligation is split by the energy accepted for each fuel.
-- With no accepted declaration it is split equally among its fuels that have a cost.
with thermal as (
    select obligations.*
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('price_sources') }} as sources
        on obligations.month = sources.month and sources.variable = 'pme' and sources.source = 'computed'
    where obligations.technology = 'thermal'
),

declared as (
    select
        month,
        plant,
        fuel,
        exact_sum(accepted_kwh) as weight
    from {{ ref('accepted_declarations') }}
    where accepted_kwh > 0
    group by month, plant, fuel
),

weights as (
    select month, plant, fuel, weight, true as is_declared from declared
    union all
    select rates.month, rates.plant, rates.fuel, 1 as weight, false as is_declared
    from {{ ref('month_heat_rates') }} as rates
    inner join
        {{ ref('fuel_reference_costs') }} as costs
        on rates.month = costs.month and rates.priced_fuel = costs.fuel
    left join declared on rates.month = declared.month and rates.plant = declared.plant
    where declared.plant is null
),

totals as (
    select month, plant, exact_sum(weight) as plant_weight from weights
    group by month, plant
),

terms as (
    select
        thermal.month,
        thermal.plant,
        weights.fuel,
        weights.is_declared,
        thermal.omefr_kwh,
        weights.weight,
        totals.plant_weight
    from thermal
    left join weights on thermal.month = weights.month and thermal.plant = weights.plant
    left join totals on thermal.month = totals.month and thermal.plant = totals.plant
)

select
    *,
    omefr_kwh * weight / plant_weight as oef_kwh
from terms
