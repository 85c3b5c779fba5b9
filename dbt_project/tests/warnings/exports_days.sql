{{ config(meta={'guards': 'liquidation'}) }}
-- Exports that are supplied for a month, and count in it, have each of its critical days.
with supplied as (
    select distinct date from {{ source('inputs', 'exports') }}
)

select days.month, 'exports' as input, 'critical days have no row, and count as zero' as problem, days.date
from {{ ref('critical_days') }} as days
inner join {{ ref('month_parameters') }} as months on days.month = months.month
left join supplied on days.date = supplied.date
where
    months.liquidates_exports
    and supplied.date is null
    and days.month in (select month_of(others.date) from supplied as others)
