-- Who bears DG. A zero denominator gives no line, and leaves DG to the buyers' balance.
with hours as (
    select * from {{ ref('hourly_surplus') }}
),

domestic_generation as (
    select date, hour, agent, metered_sum(gi_kwh) as gi_kwh
    from {{ ref('critical_hour_generation') }}
    where is_central and technology != 'import'
    group by date, hour, agent
),

domestic_totals as (
    select date, hour, exact_sum(gi_kwh) as gi_kwh from domestic_generation
    group by date, hour
),

terms as (
    -- CREG 140/2017 annex 2 §5.4: the parties that fell short.
    select
        hours.month,
        hours.date,
        hours.hour,
        deviations.party,
        deviations.role,
        'shortfall' as concept,
        hours.dg_cop,
        -deviations.ddoef_kwh as part_kwh,
        hours.shortfall_kwh + hours.dnc_kwh as whole_kwh
    from hours
    inner join {{ ref('party_deviations') }} as deviations on hours.date = deviations.date
    where hours.dg_cop > 0 and deviations.ddoef_kwh < 0
    union all
    -- CREG 140/2017 annex 2 §6: uncovered demand, by the hour's spot purchases as in CREG 071/2006 annex 7 §4.2.
    select
        hours.month,
        hours.date,
        hours.hour,
        buyers.agent as party,
        'buyer' as role,
        'uncovered_demand' as concept,
        hours.dg_cop,
        hours.dnc_kwh * buyers.buyer_share as part_kwh,
        hours.shortfall_kwh + hours.dnc_kwh as whole_kwh
    from hours
    inner join {{ ref('buyer_shares') }} as buyers on hours.date = buyers.date and hours.hour = buyers.hour
    where hours.dg_cop > 0 and hours.dnc_kwh > 0
    union all
    -- CREG 071/2006 annex 7 §4.1: what exports pay beyond the surpluses goes to central plants, imports excepted.
    select
        hours.month,
        hours.date,
        hours.hour,
        generation.agent as party,
        'generator' as role,
        'export_rent' as concept,
        hours.dg_cop,
        generation.gi_kwh as part_kwh,
        totals.gi_kwh as whole_kwh
    from hours
    inner join domestic_generation as generation on hours.date = generation.date and hours.hour = generation.hour
    inner join domestic_totals as totals on hours.date = totals.date and hours.hour = totals.hour
    where hours.dg_cop < 0
)

select
    *,
    -dg_cop * ratio(part_kwh, whole_kwh) as exact_cop
from terms
