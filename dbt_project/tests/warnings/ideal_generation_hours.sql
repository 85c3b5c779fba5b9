{{ config(meta={'guards': 'liquidation'}) }}
-- Some plant generates in each critical hour of a day that is present.
with generating as (
    select distinct date, hour from {{ ref('critical_hour_generation') }}
)

select
    hours.month,
    'ideal_generation' as input,
    'no plant generates in some critical hours' as problem,
    hours.date,
    hours.hour
from {{ ref('critical_hours') }} as hours
left join generating on hours.date = generating.date and hours.hour = generating.hour
where generating.date is null
