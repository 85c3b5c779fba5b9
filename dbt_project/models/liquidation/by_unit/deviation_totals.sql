-- Annex 7 §9: the hour's surpluses (TVD). §10.2: the day's negative deviations, which no other unit offsets.
with surpluses as (
    select month, date, hour, surplus_cop from {{ ref('unit_values') }}
    union all
    select month, date, hour, surplus_cop from {{ ref('reduction_values') }}
),

hours as (
    select month, date, hour, exact_sum(surplus_cop) as tvd_cop from surpluses
    group by month, date, hour
),

shortfalls as (
    select date, exact_sum(greatest(0, -ddoef_kwh)) as shortfall_kwh from {{ ref('unit_deviations') }}
    group by date
),

terms as (
    select hours.*, shortfalls.shortfall_kwh, factors.dnc_kwh
    from hours
    inner join shortfalls on hours.date = shortfalls.date
    inner join {{ ref('unit_factors') }} as factors on hours.date = factors.date
)

select
    *,
    shortfall_kwh + dnc_kwh as missing_kwh
from terms
