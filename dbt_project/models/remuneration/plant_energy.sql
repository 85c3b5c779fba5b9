-- CREG 071/2006 annex 8.2.1: central plants collect on their generation, and the others on their spot sales.
with plants as (
    select
        plant_days.month,
        plant_days.agent,
        plant_days.plant,
        coalesce(exact_sum(if(plant_days.is_central, generated.day_real_kwh, sales.kwh)), 0) as sold_kwh,
        coalesce(
            exact_sum(if(plant_days.is_central and plant_days.technology != 'import', generated.day_real_kwh, null)), 0
        ) as domestic_kwh,
        coalesce(exact_sum(ddv.verified_kwh), 0) as ddvv_kwh
    from {{ ref('plant_days') }} as plant_days
    left join {{ ref('daily_generation') }} as generated
        on plant_days.date = generated.date and plant_days.plant = generated.plant
    left join {{ source('inputs', 'ndc_spot_sales') }} as sales
        on plant_days.date = sales.date and plant_days.plant = sales.plant
    left join {{ source('inputs', 'ddv') }} as ddv on plant_days.date = ddv.date and plant_days.plant = ddv.plant
    group by plant_days.month, plant_days.agent, plant_days.plant
),

generated as (
    select month, exact_sum(domestic_kwh) as total_domestic_kwh from plants
    group by month
),

exported as (
    select days.month, metered_sum(exports.kwh) as exports_kwh
    from {{ source('inputs', 'exports') }} as exports
    inner join {{ ref('days') }} as days on exports.date = days.date
    group by days.month
),

terms as (
    select
        plants.*,
        generated.total_domestic_kwh,
        coalesce(exported.exports_kwh, 0) as exports_kwh,
        months.cere_deducts_exports,
        months.cere_counts_ddvv
    from plants
    inner join generated on plants.month = generated.month
    inner join {{ ref('month_parameters') }} as months on plants.month = months.month
    left join exported on plants.month = exported.month
)

select
    *,
    sold_kwh
    -- §8.2.1: exports come off the central plants that are not imports, by their generation.
    - if(cere_deducts_exports and domestic_kwh > 0, exports_kwh * domestic_kwh / total_domestic_kwh, 0)
    -- §8.2.2.
    + if(cere_counts_ddvv, ddvv_kwh, 0) as energy_kwh
from terms
