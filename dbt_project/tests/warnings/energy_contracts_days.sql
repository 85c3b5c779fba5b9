{{ config(meta={'guards': 'plant_contracts'}) }}
-- Under regime 101 097, each critical day has energy contracts, and plants that serve them.
with days as (
    select critical_days.month, critical_days.date
    from {{ ref('critical_days') }} as critical_days
    inner join {{ ref('month_parameters') }} as months on critical_days.month = months.month
    where months.nets_contracts
)

select
    days.month,
    'energy_contracts' as input,
    'critical days have no row, so price_adjustment treats nothing as sold in contracts' as problem,
    days.date
from days
where days.date not in (select contracts.date from {{ source('inputs', 'energy_contracts') }} as contracts)
union all
select days.month, 'contract_plants' as input, 'no plant is declared, so no contract counts' as problem, days.date
from days
left join {{ ref('month_contract_plants') }} as declared
    on days.month = declared.month and days.date between declared.valid_from and declared.valid_to
where declared.plant is null
