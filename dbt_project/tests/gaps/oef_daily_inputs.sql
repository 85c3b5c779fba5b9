{{ config(meta={'guards': 'oef_daily'}) }}
-- Demand has every hour and is not all zero, and each plant with OEF has an agent every day.
select hours.month, 'demand' as input, 'hours are missing' as problem, null as subject, hours.date, hours.hour
from {{ ref('hours') }} as hours
left join {{ source('inputs', 'demand') }} as demand on hours.date = demand.date and hours.hour = demand.hour
where demand.kwh is null
union all
select
    month,
    'demand' as input,
    'it adds up to zero, so obligations cannot be spread over the days' as problem,
    null as subject,
    null as date,
    null as hour
from {{ ref('daily_demand') }}
group by month
having max(demand_kwh) = 0
union all
select
    daily.month,
    'plants' as input,
    'a plant that holds OEF is not registered on some days' as problem,
    daily.plant as subject,
    daily.date,
    null as hour
from {{ ref('oef_daily') }} as daily
inner join {{ ref('plant_obligations') }} as plants on daily.month = plants.month and daily.plant = plants.plant
where daily.agent is null and plants.technology is not null
union all by name
select distinct
    month,
    'prior_demand' as input,
    'XM has no oef_daily for some days, and its estimate needs this or the demand of the whole month before' as problem,
    date
from {{ ref('oef_daily') }}
where source = 'estimated' and day_share is null
