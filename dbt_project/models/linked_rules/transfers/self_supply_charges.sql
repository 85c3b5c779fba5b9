-- CREG 140/2017 arts. 19, 26; CREG 101 066/2024 arts. 20, 27: this consumption is not covered by the scarcity price.
with terms as (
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
        factors.total_odefr_kwh,
        factors.demand_kwh
    from {{ source('inputs', 'self_supply') }} as sites
    inner join {{ ref('critical_hours') }} as hours on sites.date = hours.date and sites.hour = hours.hour
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('linked_prices') }} as prices on hours.month = prices.month
    inner join {{ ref('adjustment_factor') }} as factors on hours.date = factors.date
    where months.has_pme
)

select
    *,
    to_centavo(-(drawn_kwh - covered_kwh) * (spot_cop_kwh - pep_cop_kwh)) as amount_cop
from terms
where
    spot_cop_kwh > threshold_cop_kwh
    and round_energy(total_odefr_kwh - demand_kwh) > 0
    and coalesce(round_energy(drawn_kwh - covered_kwh) > 0, true)
