-- Monday to Friday, Colombian holidays excepted, for the years that the holiday calendar covers.
with span as (
    select
        min(date) as first_day,
        max(date) as last_day
    from {{ source('run', 'holidays') }}
),

calendar as (
    select cast(unnest(generate_series(first_day, last_day, interval 1 day)) as date) as date
    from span
)

select
    calendar.date,
    row_number() over (
        partition by date_trunc('month', calendar.date) order by calendar.date desc
    ) as place_from_month_end
from calendar
left join {{ source('run', 'holidays') }} as holidays on calendar.date = holidays.date
where isodow(calendar.date) <= 5 and holidays.date is null
