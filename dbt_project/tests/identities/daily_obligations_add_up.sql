{{ config(meta={'guards': 'oef_daily'}) }}
-- A plant's daily obligations, before stored energy, add up to its monthly one, to within 0.0001 kWh of float noise.
with days as (
    select month, plant, exact_sum(odefr_kwh + evea_kwh) as odefr_kwh from {{ ref('oef_daily') }}
    group by month, plant
),

assignments as (
    select month, plant, exact_sum(omefr_kwh) as omefr_kwh from {{ ref('oef_monthly') }}
    group by month, plant
    union all
    select month, plant, omefr_kwh from {{ ref('plant_obligations') }}
    where source = 'published'
)

select
    coalesce(days.month, assignments.month) as month,
    coalesce(days.plant, assignments.plant) as plant,
    days.odefr_kwh,
    assignments.omefr_kwh
from days
full join assignments on days.month = assignments.month and days.plant = assignments.plant
inner join {{ ref('month_parameters') }} as months on coalesce(days.month, assignments.month) = months.month
where not months.is_preliminary and abs(coalesce(days.odefr_kwh, 0) - coalesce(assignments.omefr_kwh, 0)) > 0.0001
