{{ config(meta={'guards': 'import_guarantees'}) }}
-- A week of imports opens on Saturday and has all its hours, and its adjustments have the month's CEE.
with weeks as (
    select months.month, listed.date, listed.link, months.import_week_first_weekday
    from {{ source('inputs', 'import_weeks') }} as listed
    inner join {{ ref('month_parameters') }} as months on listed.date between months.first_day and months.last_day
    where months.has_pme
),

needed as (
    select weeks.month, weeks.link, weeks.date + cast(steps.step // 24 as integer) as date, steps.step % 24 + 1 as hour
    from weeks
    cross join generate_series(0, 7 * 24 - 1) as steps (step)
    where isodow(weeks.date) = weeks.import_week_first_weekday
)

select month, 'import_weeks' as input, 'a week must open on a Saturday' as problem, link as subject, date
from weeks
where isodow(date) != import_week_first_weekday
union all by name
select
    needed.month,
    'import_transfers' as input,
    'hours are missing' as problem,
    needed.link as subject,
    needed.date,
    needed.hour
from needed
left join {{ ref('month_import_transfers') }} as supplied
    on needed.link = supplied.link and needed.date = supplied.date and needed.hour = supplied.hour
where supplied.link is null
union all by name
select distinct
    transfers.month,
    'target_demand' as input,
    'projected_kwh is missing, and the adjustments of import guarantees need CEE' as problem
from {{ ref('month_import_transfers') }} as transfers
left join {{ ref('cee') }} as cee on transfers.month = cee.month
where transfers.real_kwh is not null and cee.month is null
