{{ config(meta={'guards': 'rrid'}) }}
-- No contract, sale or disconnection is over ten times the daily obligation that it stands for.
with cover as (
    select
        date,
        buyer as plant,
        if(is_last_resort, 'last_resort_contracts', 'backing_contracts') as input,
        contracted_kwh as kwh
    from {{ ref('daily_contracts') }}
    union all
    select date, plant, 'oef_sales' as input, oefv_kwh as kwh from {{ ref('daily_oef_sales') }}
    union all
    select date, plant, 'ddv' as input, greatest(contracted_kwh, verified_kwh) as kwh from {{ source('inputs', 'ddv') }}
)

select
    obligations.month,
    cover.input,
    'a quantity is over ten times the daily obligation of its plant' as problem,
    cover.plant as subject,
    cover.date
from cover
inner join {{ ref('oef_daily') }} as obligations on cover.date = obligations.date and cover.plant = obligations.plant
where cover.kwh > 10 * obligations.spread_kwh
