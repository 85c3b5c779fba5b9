with parts as (
    -- Annex 7 §10.3: the agents of the active units that fell short.
    select
        date,
        hour,
        agent as party,
        'generator' as role,
        'shortfall' as concept,
        exact_sum(-ddoef_kwh) as part_kwh
    from {{ ref('unit_hours') }}
    where is_active and ddoef_kwh < 0
    group by date, hour, agent
    union all
    -- §10.4: uncovered demand, among retailers.
    select
        hours.date,
        hours.hour,
        retailers.party,
        'retailer' as role,
        'uncovered_demand' as concept,
        hours.dnc_kwh * retailers.retailer_share as part_kwh
    from {{ ref('deviation_totals') }} as hours
    inner join {{ ref('retailer_shares') }} as retailers on hours.date = retailers.date
    union all
    -- CREG 101 066/2024 art. 10 has it among the hour's spot buyers.
    select
        hours.date,
        hours.hour,
        buyers.agent as party,
        'buyer' as role,
        'uncovered_demand' as concept,
        hours.dnc_kwh * buyers.buyer_share as part_kwh
    from {{ ref('deviation_totals') }} as hours
    inner join {{ ref('buyer_shares') }} as buyers on hours.date = buyers.date and hours.hour = buyers.hour
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    where not months.charges_retailers
),

terms as (
    select hours.month, parts.*, hours.tvd_cop, hours.missing_kwh
    from parts
    inner join {{ ref('deviation_totals') }} as hours on parts.date = hours.date and parts.hour = hours.hour
    where hours.tvd_cop > 0 and parts.part_kwh > 0
)

select
    *,
    -tvd_cop * part_kwh / missing_kwh as exact_cop
from terms
