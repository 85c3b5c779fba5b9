{{ config(meta={'guards': 'oef_estimates'}) }}
-- The month before had demand on each type of day.
select month, 'prior_demand' as input, 'a type of day has no demand' as problem, day_type as subject
from {{ ref('oef_estimates') }}
where prior_type_kwh = 0
