select
    month,
    cast(unnest(generate_series(first_day, last_day, interval 1 day)) as date) as date
from {{ ref('month_parameters') }}
