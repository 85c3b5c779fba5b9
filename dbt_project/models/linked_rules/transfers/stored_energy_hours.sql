-- CREG 101 066/2024 art. 21A and CREG 101 097/2026 art. 12, 1-2: the part of uncovered demand's cost that EVE caused.
with stored as (
    select date, exact_sum(evea_kwh) as evea_kwh from {{ ref('oef_daily') }}
    group by date
),

charged as (
    select month, date, hour, -sum(amount_cop) as uncovered_cop from {{ ref('liquidation') }}
    where concept = 'uncovered_demand'
    group by month, date, hour
),

terms as (
    select
        charged.*,
        factors.dnc_kwh,
        stored.evea_kwh,
        greatest(0, factors.dnc_kwh - stored.evea_kwh) as unassigned_kwh
    from charged
    inner join stored on charged.date = stored.date
    inner join {{ ref('adjustment_factor') }} as factors on charged.date = factors.date
    where stored.evea_kwh > 0
)

select
    *,
    uncovered_cop * evea_kwh / (unassigned_kwh + evea_kwh) as exact_cop
from terms
