{{ config(meta={'guards': 'agent_statements'}) }}
-- Exports that are supplied for a month have each day on which they count.
with supplied as (
    select distinct date from {{ source('inputs', 'exports') }}
)

select days.month, 'exports' as input, 'days have no row, and count as zero' as problem, days.date
from {{ ref('days') }} as days
inner join {{ ref('month_parameters') }} as months on days.month = months.month
left join supplied on days.date = supplied.date
left join {{ ref('critical_days') }} as critical_days on days.date = critical_days.date
where
    (months.cere_deducts_exports or (months.liquidates_exports and critical_days.date is not null))
    and supplied.date is null
    and days.month in (select month_of(others.date) from supplied as others)
