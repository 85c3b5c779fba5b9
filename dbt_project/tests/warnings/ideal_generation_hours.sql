{{ config(meta={'guards': 'liquidation'}) }}
-- In each critical hour, ideal generation is within 15% of the demand that it serves.
with generated as (
    select date, hour, metered_sum(gi_kwh) as kwh from {{ ref('critical_hour_generation') }}
    group by date, hour
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        generated.kwh,
        demand.kwh + coalesce(surplus.exports_kwh, 0) as served_kwh
    from {{ ref('critical_hours') }} as hours
    inner join {{ source('inputs', 'demand') }} as demand on hours.date = demand.date and hours.hour = demand.hour
    left join {{ ref('hourly_surplus') }} as surplus on hours.date = surplus.date and hours.hour = surplus.hour
    left join generated on hours.date = generated.date and hours.hour = generated.hour
)

select
    month,
    'ideal_generation' as input,
    if(
        kwh is null,
        'no plant generates in some critical hours',
        'it is over 15% away from demand, as if a plant were missing or in another unit'
    ) as problem,
    date,
    hour
from terms
where kwh is null or abs(kwh - served_kwh) > 0.15 * served_kwh
