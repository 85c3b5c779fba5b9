-- Annex 7 §8, §10.4: retailers share by commercial demand. In a month without it they are one party.
with days as (
    select critical_days.month, critical_days.date
    from {{ ref('critical_days') }} as critical_days
    inner join {{ ref('month_parameters') }} as months on critical_days.month = months.month
    where months.charges_retailers
),

totals as (
    select date, exact_sum(commercial_kwh) as day_commercial_kwh from {{ source('inputs', 'retailer_demand') }}
    group by date
),

terms as (
    select
        days.month,
        days.date,
        coalesce(retailers.agent, 'RETAILERS') as party,
        retailers.commercial_kwh,
        totals.day_commercial_kwh
    from days
    left join {{ source('inputs', 'retailer_demand') }} as retailers on days.date = retailers.date
    left join totals on days.date = totals.date
)

select
    *,
    if(commercial_kwh is null, 1, ratio(commercial_kwh, day_commercial_kwh)) as retailer_share
from terms
