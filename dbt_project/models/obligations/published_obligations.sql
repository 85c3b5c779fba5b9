-- XM also lists zeros, and small plants, whose daily obligation is their generation.
select
    published.month,
    published.date,
    published.key as plant,
    published.value as xm_odefr_kwh
from {{ ref('daily_published') }} as published
left join {{ ref('plant_days') }} as plants on published.date = plants.date and published.key = plants.plant
where published.variable = 'oef_daily' and published.value > 0 and coalesce(plants.is_central, true)
