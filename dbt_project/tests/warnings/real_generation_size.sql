{{ config(meta={'guards': 'cere'}) }}
-- Each day's real generation is within 15% of its demand, and no small plant's month of sales is twice its own.
with plants as (
    select date, plant, day_real_kwh as kwh from {{ ref('daily_generation') }}
),

generated as (
    select date, exact_sum(kwh) as kwh from plants
    group by date
)

select
    demand.month,
    'real_generation' as input,
    'it is over 15% away from demand, as if a plant were missing or in another unit' as problem,
    null as subject,
    demand.date
from {{ ref('daily_demand') }} as demand
inner join generated on demand.date = generated.date
where abs(generated.kwh - demand.dc_kwh) > 0.15 * demand.dc_kwh
union all
select
    days.month,
    'ndc_spot_sales' as input,
    'a plant sells over twice its real generation' as problem,
    sales.plant as subject,
    null as date
from {{ source('inputs', 'ndc_spot_sales') }} as sales
inner join {{ ref('days') }} as days on sales.date = days.date
left join plants on sales.date = plants.date and sales.plant = plants.plant
group by days.month, sales.plant
having exact_sum(sales.kwh) > 2 * exact_sum(coalesce(plants.kwh, 0))
