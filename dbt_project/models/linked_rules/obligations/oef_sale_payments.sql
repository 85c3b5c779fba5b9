-- CREG 071/2006 art. 68: an obligation bought back is paid at its auction's price.
with terms as (
    select
        sales.month,
        sales.date,
        sales.plant,
        plants.agent,
        sales.oefv_kwh,
        sales.price_usd_mwh,
        rates.trm_cop_usd
    from {{ ref('daily_oef_sales') }} as sales
    inner join {{ ref('plant_days') }} as plants on sales.date = plants.date and sales.plant = plants.plant
    inner join {{ ref('month_exchange_rates') }} as rates on sales.month = rates.month and rates.used_by = 'rrid'
    where sales.price_usd_mwh is not null
)

select
    *,
    to_centavo(oefv_kwh * price_usd_mwh / 1000 * trm_cop_usd) as payment_cop
from terms
