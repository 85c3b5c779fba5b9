{{ config(meta={'guards': 'cere'}) }}
-- Small plants' spot sales that are supplied for a month have each of its days.
with supplied as (
    select distinct date from {{ source('inputs', 'ndc_spot_sales') }}
)

select days.month, 'ndc_spot_sales' as input, 'days have no row, and count as zero' as problem, days.date
from {{ ref('days') }} as days
left join supplied on days.date = supplied.date
where supplied.date is null and days.month in (select month_of(others.date) from supplied as others)
