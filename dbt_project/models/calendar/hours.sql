select
    month,
    date,
    cast(unnest(generate_series(1, 24)) as integer) as hour
from {{ ref('days') }}
