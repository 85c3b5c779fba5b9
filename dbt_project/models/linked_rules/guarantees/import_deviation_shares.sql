-- CREG 140/2017 art. 9 par. 6: an agent's mean daily share of deviations, plus a part of their standard deviation.
with deviations as (
    select days.month, owed.date, owed.agent, owed.deviated_on, owed.deviation_cop
    from {{ source('inputs', 'import_deviations') }} as owed
    inner join {{ ref('days') }} as days on owed.date = days.date
    where owed.deviation_cop > 0
),

daily as (
    select
        *,
        100 * deviation_cop / cast(sum(exact(deviation_cop)) over (partition by date, deviated_on) as double) as day_pct
    from deviations
),

means as (
    select month, date, agent, exact_sum(day_pct) / 7 as mean_pct, 7 - count(*) as clear_days from daily
    group by month, date, agent
),

terms as (
    select
        means.month,
        means.date,
        means.agent,
        means.mean_pct,
        months.import_deviation_weight,
        -- A day without a deviation is a share of zero.
        exact_sum(pow(daily.day_pct - means.mean_pct, 2)) + means.clear_days * pow(means.mean_pct, 2) as squares
    from means
    inner join daily on means.date = daily.date and means.agent = daily.agent
    inner join {{ ref('month_parameters') }} as months on means.month = months.month
    where months.has_pme
    group by means.month, means.date, means.agent, means.mean_pct, means.clear_days, months.import_deviation_weight
)

select
    *,
    mean_pct + import_deviation_weight * sqrt(greatest(0, squares) / (7 - 1)) as share_pct
from terms
