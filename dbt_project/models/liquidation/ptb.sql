-- CREG 140/2017 art. 15 and CREG 101 097/2026 art. 5: spot trades settle at PEp.
-- CREG 101 066/2024 art. 15: at the mean of what the units earn, where one without a price of its own earns PB.
with units as (
    select
        date,
        hour,
        exact_sum(
            gi_kwh * spot_cop_kwh
            - if(is_active and price_kind is not null, ohef_kwh * (spot_cop_kwh - scarcity_cop_kwh), 0)
        ) as units_cop
    from {{ ref('unit_hours') }}
    group by date, hour
),

small_plants as (
    select
        date,
        hour,
        metered_sum(gi_kwh) as ndc_gi_kwh
    from {{ ref('critical_hour_generation') }}
    where not is_central
    group by date, hour
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        months.is_reconstructed as provisional,
        pep.pep_cop_kwh,
        demand.kwh as dc_kwh,
        if(months.calls_by_price, coalesce(units.units_cop, 0), null) as units_cop,
        coalesce(small_plants.ndc_gi_kwh, 0) as ndc_gi_kwh
    from {{ ref('critical_hours') }} as hours
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('pep') }} as pep on hours.month = pep.month
    left join {{ source('inputs', 'demand') }} as demand on hours.date = demand.date and hours.hour = demand.hour
    left join units on hours.date = units.date and hours.hour = units.hour
    left join small_plants on hours.date = small_plants.date and hours.hour = small_plants.hour
)

select
    *,
    if(units_cop is null, pep_cop_kwh, round_price(ratio(units_cop, round_energy(dc_kwh - ndc_gi_kwh)))) as ptb_cop_kwh
from terms
