{{ config(meta={'guards': 'import_guarantee_shares'}) }}
-- Each week of imports has buyers, and its deviations come from a single week.
select weeks.month, 'import_buyers' as input, 'a week has no purchases' as problem, weeks.date
from {{ ref('import_guarantees') }} as weeks
left join {{ ref('import_guarantee_shares') }} as shares on weeks.date = shares.date and shares.kind = 'energy'
where shares.date is null
union all
select days.month, 'import_deviations' as input, 'deviated_on spans more than a week' as problem, days.date
from {{ source('inputs', 'import_deviations') }} as owed
inner join {{ ref('days') }} as days on owed.date = days.date
group by days.month, days.date
having max(owed.deviated_on) - min(owed.deviated_on) >= 7
