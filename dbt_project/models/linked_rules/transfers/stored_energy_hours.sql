-- CREG 101 066/2024, the article after 21, 1-2: the part of uncovered demand's cost that stored energy caused.
with stored as (
    select date, exact_sum(evea_kwh) as evea_kwh from {{ ref('oef_daily') }}
    where evea_kwh > 0
    group by date
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        hours.spot_cop_kwh,
        ptb.pep_cop_kwh,
        ptb.dc_kwh,
        demand.dc_kwh as day_dc_kwh,
        factors.dnc_kwh,
        stored.evea_kwh,
        greatest(0, factors.dnc_kwh - stored.evea_kwh) as unassigned_kwh
    from {{ ref('critical_hours') }} as hours
    inner join stored on hours.date = stored.date
    inner join {{ ref('adjustment_factor') }} as factors on hours.date = factors.date
    inner join {{ ref('daily_demand') }} as demand on hours.date = demand.date
    inner join {{ ref('ptb') }} as ptb on hours.date = ptb.date and hours.hour = ptb.hour
    where factors.dnc_kwh > 0 and hours.spot_cop_kwh > ptb.pep_cop_kwh
)

select
    *,
    ratio(dnc_kwh * dc_kwh, day_dc_kwh) * (spot_cop_kwh - pep_cop_kwh)
    * ratio(evea_kwh, unassigned_kwh + evea_kwh) as exact_cop
from terms
