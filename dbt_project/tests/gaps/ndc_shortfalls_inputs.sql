{{ config(meta={'guards': 'ndc_shortfalls'}) }}
-- Plants with a commitment are registered and not centrally dispatched, and a charge has retailers to return to.
select
    declared.month,
    'ndc_commitments' as input,
    'plants does not list the plant as non_central' as problem,
    declared.plant as subject,
    critical_days.date
from {{ ref('month_ndc_commitments') }} as declared
inner join {{ ref('critical_days') }} as critical_days
    on declared.month = critical_days.month and critical_days.date between declared.valid_from and declared.valid_to
left join {{ ref('plant_days') }} as plants on critical_days.date = plants.date and declared.plant = plants.plant
where coalesce(plants.is_central, true)
union all
{{ retailer_demand_gaps('ndc_charges') }}
