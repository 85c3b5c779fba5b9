-- CREG 140/2017 art. 2 b-f: the variable cost of each plant with OEF, and its place on the supply curve.
with indices as (
    select * from {{ ref('month_indices') }}
),

thermal as (
    select
        shares.month,
        shares.plant,
        shares.fuel,
        shares.oef_kwh,
        rates.mbtu_mwh,
        costs.cost_cop_mbtu,
        coalesce(classes.com_series, 'com_other') as com_series,
        'ocv_thermal' as ocv_series
    from {{ ref('fuel_shares') }} as shares
    left join {{ ref('month_heat_rates') }} as rates
        on shares.month = rates.month and shares.plant = rates.plant and shares.fuel = rates.fuel
    left join {{ ref('fuel_reference_costs') }} as costs on rates.month = costs.month and rates.priced_fuel = costs.fuel
    left join {{ ref('fuel_classes') }} as classes on shares.fuel = classes.fuel
    where shares.fuel is not null
),

renewable as (
    select
        obligations.month,
        obligations.plant,
        null as fuel,
        obligations.omefr_kwh as oef_kwh,
        null as mbtu_mwh,
        null as cost_cop_mbtu,
        null as com_series,
        'ocv_hydro' as ocv_series
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('price_sources') }} as sources
        on obligations.month = sources.month and sources.variable = 'pme' and sources.source = 'computed'
    where obligations.technology != 'thermal'
),

plants as (
    select * from thermal
    union all
    select * from renewable
),

terms as (
    select
        plants.*,
        com.value as com_cop_kwh,
        ocv.value as ocv_cop_kwh
    from plants
    left join indices as com on plants.month = com.month and plants.com_series = com.term
    left join indices as ocv on plants.month = ocv.month and plants.ocv_series = ocv.term
),

costed as (
    select
        *,
        round_price(
            if(fuel is null, ocv_cop_kwh, mbtu_mwh * cost_cop_mbtu / 1000 + com_cop_kwh + ocv_cop_kwh)
        ) as cost_cop_kwh
    from terms
)

select
    *,
    cast(sum(exact(oef_kwh)) over (
        partition by month order by cost_cop_kwh desc, plant asc, fuel asc
    ) as double) as running_kwh
from costed
