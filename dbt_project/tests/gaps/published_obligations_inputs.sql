{{ config(meta={'guards': 'plant_obligations'}) }}
-- XM's daily obligations, where a month starts from them, have every day of each plant, and the plants are registered.
with days as (
    select days.month, days.date
    from {{ ref('days') }} as days
    inner join {{ ref('term_sources') }} as sources on days.month = sources.month
    where sources.takes_obligations
),

listed as (
    select date, key as plant from {{ ref('daily_published') }}
    where variable = 'oef_daily'
),

plants as (
    select * from {{ ref('plant_obligations') }}
    where source = 'published'
)

select days.month, 'published' as input, 'oef_daily has no central plant on some days' as problem, days.date
from days
where days.date not in (select obliged.date from {{ ref('published_obligations') }} as obliged)
union all by name
select
    days.month,
    'published' as input,
    'oef_daily lacks days of a plant, which need a row even if it is 0' as problem,
    plants.plant as subject,
    days.date
from days
inner join plants on days.month = plants.month
inner join {{ ref('plant_days') }} as registered on days.date = registered.date and plants.plant = registered.plant
left join listed on days.date = listed.date and plants.plant = listed.plant
where listed.plant is null and days.date in (select obliged.date from {{ ref('published_obligations') }} as obliged)
union all by name
select month, 'plants' as input, 'a plant that holds OEF is not registered' as problem, plant as subject
from plants
where technology is null
