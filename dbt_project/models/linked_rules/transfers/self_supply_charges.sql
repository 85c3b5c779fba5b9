-- CREG 005/2010 art. 9 iii and CREG 024/2015 art. 11: this consumption is not covered by the scarcity price.
with assigned as (
    select date, exact_sum(spread_kwh) as total_odefr_kwh from {{ ref('oef_daily') }}
    group by date
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        sites.site,
        sites.agent,
        sites.kind,
        sites.drawn_kwh,
        case
            when sites.kind = 'cogenerator' then 0
            when sites.baseline_kwh is not null then sites.baseline_kwh
            when sites.connection_kw < sites.capacity_kw then 0
            else sites.connection_kw - sites.capacity_kw
        end as covered_kwh,
        hours.spot_cop_kwh,
        prices.threshold_cop_kwh,
        prices.pep_cop_kwh,
        assigned.total_odefr_kwh,
        demand.demand_kwh
    from {{ source('inputs', 'self_supply') }} as sites
    inner join {{ ref('critical_hours') }} as hours on sites.date = hours.date and sites.hour = hours.hour
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('linked_prices') }} as prices on hours.month = prices.month
    inner join assigned on hours.date = assigned.date
    inner join {{ ref('daily_demand') }} as demand on hours.date = demand.date
    where months.has_pme
),

compared as (
    select
        *,
        round_energy(total_odefr_kwh - demand_kwh) > 0 as is_returned
    from terms
)

select
    *,
    to_centavo(-(drawn_kwh - covered_kwh) * (spot_cop_kwh - pep_cop_kwh)) as amount_cop
from compared
where
    spot_cop_kwh > threshold_cop_kwh
    -- A self-generator pays in any scarcity; a cogenerator only when the collection is returned.
    and (is_returned or kind = 'self_generator')
    and coalesce(round_energy(drawn_kwh - covered_kwh) > 0, true)
