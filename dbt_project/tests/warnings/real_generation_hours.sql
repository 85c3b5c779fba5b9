{{ config(meta={'guards': 'cere'}) }}
-- Real generation has some row in each hour of a day that is present.
with supplied as (
    select distinct date, hour from {{ source('inputs', 'real_generation') }}
)

select hours.month, 'real_generation' as input, 'no plant has a row in some hours' as problem, hours.date, hours.hour
from {{ ref('hours') }} as hours
left join supplied on hours.date = supplied.date and hours.hour = supplied.hour
where supplied.date is null
