-- Annex 7 §11.1 a-c: an agent's net sales, split by the hour's ideal generation among the plants that serve them.
with serving as (
    select generation.month, generation.date, generation.hour, generation.plant, generation.agent, generation.gi_kwh
    from {{ ref('critical_hour_generation') }} as generation
    inner join {{ ref('month_contract_plants') }} as declared
        on generation.plant = declared.plant and generation.month = declared.month
    where generation.is_central and generation.date between declared.valid_from and declared.valid_to
),

totals as (
    select date, hour, agent, metered_sum(gi_kwh) as serving_gi_kwh from serving
    group by date, hour, agent
),

terms as (
    select
        serving.*,
        totals.serving_gi_kwh,
        contracts.sales_kwh - contracts.purchases_kwh as net_sales_kwh,
        months.floors_contracts
    from serving
    inner join totals on serving.date = totals.date and serving.hour = totals.hour and serving.agent = totals.agent
    inner join {{ source('inputs', 'energy_contracts') }} as contracts
        on serving.date = contracts.date and serving.hour = contracts.hour and serving.agent = contracts.agent
    inner join {{ ref('month_parameters') }} as months on serving.month = months.month
)

select
    *,
    if(floors_contracts, greatest(0, net_sales_kwh), net_sales_kwh) * ratio(gi_kwh, serving_gi_kwh) as contracted_kwh
from terms
