{{ config(meta={'guards': 'rrid_stops'}) }}
-- A tested plant is registered, and a failed test says on which earlier day the plant last generated.
with tested as (
    select tested_on as date, plant from {{ ref('month_test_runs') }}
    where tested_on between first_day and last_day
)

select
    month,
    'test_runs' as input,
    'a failed test needs a last_generated_on that is not after it' as problem,
    plant as subject,
    tested_on as date
from {{ ref('month_test_runs') }}
where outcome = 'failed' and coalesce(last_generated_on > tested_on, true)
union all
{{ unregistered_plants('tested', 'test_runs') }}
