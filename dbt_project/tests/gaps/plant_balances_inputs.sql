{{ config(meta={'guards': 'plant_balances'}) }}
-- A month in progress has the CEE at which it collects.
select
    months.month,
    'published' as input,
    'cee is not published, and target_demand has no projected_kwh to compute it' as problem
from {{ ref('month_parameters') }} as months
left join {{ ref('cee') }} as cee on months.month = cee.month
where months.is_preliminary and cee.month is null
