-- CREG 140/2017 art. 18: the daily obligation at its price, scaled down when the plant could not stand behind it.
with terms as (
    select
        obligations.month,
        obligations.date,
        obligations.plant,
        obligations.agent,
        if(months.stored_energy_lowers_rrid, obligations.odefr_kwh, obligations.spread_kwh) as odefr_kwh,
        available.availability_kwh,
        available.hours_supplied,
        coalesce(plants.pcc_usd_mwh, published.xm_pcc_usd_mwh) as pcc_usd_mwh,
        published.xm_most_cop,
        if(plants.source = 'published' and published.xm_most_cop is null, 'estimated', 'computed') as source,
        rates.trm_cop_usd,
        coalesce(backing.purchases_kwh, 0) as purchases_kwh,
        coalesce(backing.sales_kwh, 0) as sales_kwh,
        obligations.oefv_kwh,
        coalesce(if(positions.is_activated, ddv.verified_kwh, ddv.contracted_kwh), 0) as ddv_kwh,
        stops.failed_on is not null as is_stopped
    from {{ ref('oef_daily') }} as obligations
    inner join {{ ref('plant_obligations') }} as plants
        on obligations.month = plants.month and obligations.plant = plants.plant
    inner join {{ ref('month_parameters') }} as months on obligations.month = months.month
    inner join {{ ref('month_exchange_rates') }} as rates on obligations.month = rates.month and rates.used_by = 'rrid'
    left join {{ ref('daily_availability') }} as available
        on obligations.date = available.date and obligations.plant = available.plant
    left join {{ ref('plant_backing') }} as backing
        on obligations.date = backing.date and obligations.plant = backing.plant
    left join {{ source('inputs', 'ddv') }} as ddv on obligations.date = ddv.date and obligations.plant = ddv.plant
    left join {{ ref('plant_positions') }} as positions
        on obligations.date = positions.date and obligations.plant = positions.plant
    left join {{ ref('published_charges') }} as published
        on obligations.date = published.date and obligations.plant = published.plant
    left join {{ ref('rrid_stops') }} as stops on obligations.date = stops.date and obligations.plant = stops.plant
),

backed as (
    select
        *,
        -- After a failed availability test, only backed energy is paid.
        least(1, ratio(
            if(is_stopped, 0, availability_kwh) + purchases_kwh + ddv_kwh + oefv_kwh, odefr_kwh + sales_kwh
        )) as backed_share,
        coalesce(xm_most_cop, odefr_kwh * pcc_usd_mwh / 1000 * trm_cop_usd) as most_cop
    from terms
)

select
    *,
    to_centavo(backed_share * most_cop) as rrid_cop
from backed
