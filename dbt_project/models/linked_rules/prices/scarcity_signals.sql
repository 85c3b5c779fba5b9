-- CREG 101 097/2026 arts. 11, 13, 23, and their counterparts in 140 and 101 066: what the day's prices announce.
with peaks as (
    select date, round_price(max(predispatch_cop_kwh)) as peak_cop_kwh
    from {{ source('inputs', 'predispatch_prices') }}
    group by date
),

past_week as (
    select
        days.date,
        count(*) as pbp_days,
        round_price(exact_sum(past.pbp_cop_kwh) / count(*)) as mean_cop_kwh,
        count(if(past.pbp_cop_kwh < prices.threshold_cop_kwh, 1, null)) as days_below
    from {{ ref('days') }} as days
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on days.month = prices.month
    inner join {{ ref('month_peak_prices') }} as past
        on days.month = past.month and past.priced_on between days.date - months.pbp_window_days and days.date - 1
    group by days.date
),

terms as (
    select
        days.month,
        days.date,
        peaks.peak_cop_kwh,
        prices.threshold_cop_kwh,
        months.probable_scarcity_share,
        months.response_threshold_factor,
        months.pbp_low_days,
        past_week.mean_cop_kwh as pbp_mean_cop_kwh,
        past_week.days_below
    from {{ ref('days') }} as days
    inner join {{ ref('month_parameters') }} as months on days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on days.month = prices.month
    left join peaks on days.date = peaks.date
    left join past_week on days.date = past_week.date and months.pbp_window_days = past_week.pbp_days
    where months.has_pme and (peaks.date is not null or past_week.date is not null)
)

select
    *,
    peak_cop_kwh >= round_price(probable_scarcity_share * threshold_cop_kwh) as is_probable_scarcity,
    peak_cop_kwh >= round_price(response_threshold_factor * threshold_cop_kwh) as calls_demand_response,
    case when days_below >= pbp_low_days then 'low' when days_below < pbp_low_days then 'high' end as pbp_level
from terms
