{{ config(meta={'guards': 'oef_monthly'}) }}
-- Target and projected demand are within a factor of two of the year's median, and the US PPI of three of its base.
with targets as (
    select
        *,
        median(target_kwh) over (partition by month) as usual_kwh
    from {{ ref('month_targets') }}
)

select month, 'target_demand' as input, 'a month is far from the rest of its year' as problem, target_month as subject
from targets
where
    target_kwh not between usual_kwh / 2 and usual_kwh * 2
    or projected_kwh not between usual_kwh / 2 and usual_kwh * 2
union all
select
    obligations.month,
    'indices' as input,
    'us_ppi differs over threefold between two months' as problem,
    assignments.assigned_month || ' and ' || assignments.indexed_to_month as subject
from {{ ref('oef_monthly') }} as obligations
inner join {{ ref('month_assignments') }} as assignments
    on obligations.month = assignments.month and obligations.assignment = assignments.assignment
where obligations.ppi not between obligations.assigned_ppi / 3 and obligations.assigned_ppi * 3
