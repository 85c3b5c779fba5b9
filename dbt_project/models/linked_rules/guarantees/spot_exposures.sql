-- CREG 140/2017 art. 10; CREG 101 066/2024 art. 10: the energy an agent will have to buy, at no more than PEp.
with last_week as (
    select months.month, ratio(exact_sum(spot.cop_kwh * demand.kwh), metered_sum(demand.kwh)) as spot_cop_kwh
    from {{ ref('month_parameters') }} as months
    inner join {{ source('inputs', 'spot_prices') }} as spot
        on spot.date between months.last_day - 6 and months.last_day
    inner join {{ source('inputs', 'demand') }} as demand on spot.date = demand.date and spot.hour = demand.hour
    group by months.month
),

terms as (
    select
        months.month,
        positions.agent,
        positions.covers_from,
        positions.period,
        positions.contract_sales_kwh,
        positions.contract_purchases_kwh,
        positions.mean_generation_kwh,
        positions.commercial_kwh,
        round_price(coalesce(positions.week_spot_cop_kwh, last_week.spot_cop_kwh)) as week_spot_cop_kwh,
        pep.pep_cop_kwh
    from {{ source('inputs', 'guarantee_positions') }} as positions
    inner join {{ ref('month_parameters') }} as months on positions.month = months.month
    inner join {{ ref('pep') }} as pep on months.month = pep.month
    left join last_week on months.month = last_week.month
    where months.has_pme
)

select
    *,
    to_centavo(
        (contract_sales_kwh - contract_purchases_kwh - mean_generation_kwh + commercial_kwh)
        * if(week_spot_cop_kwh > pep_cop_kwh, pep_cop_kwh, week_spot_cop_kwh)
    ) as veb_cop
from terms
