{{ config(meta={'guards': 'oef_monthly'}) }}
-- Assignments are in force, on registered central plants, with their target demands and price indices.
with holders as (
    select distinct month, plant from {{ ref('month_assignments') }}
    where energy_kwh_year > 0
)

select months.month, 'oef_assignments' as input, 'no assignment is in force' as problem, null as subject
from {{ ref('term_sources') }} as months
left join holders on months.month = holders.month
where holders.plant is null and not months.takes_obligations
union all
select holders.month, 'plants' as input, 'a plant that holds OEF is not registered' as problem, holders.plant as subject
from holders
left join {{ ref('month_plants') }} as plants on holders.month = plants.month and holders.plant = plants.plant
where plants.plant is null
union all
select
    holders.month,
    'oef_assignments' as input,
    'only a centrally dispatched plant may hold OEF, and plants says non_central' as problem,
    holders.plant as subject
from holders
inner join {{ ref('month_plants') }} as plants on holders.month = plants.month and holders.plant = plants.plant
where not plants.is_central
union all
select month, 'target_demand' as input, 'a month of the charge year is missing' as problem, target_month as subject
from {{ ref('month_targets') }}
where target_kwh is null and month in (select holders.month from holders)
union all
select month, 'indices' as input, 'us_ppi, which indexes prices, is missing' as problem, index_month as subject
from {{ ref('month_indices') }}
where term = 'ppi' and value is null
