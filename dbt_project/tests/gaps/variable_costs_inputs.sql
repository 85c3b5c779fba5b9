{{ config(meta={'guards': 'variable_costs'}) }}
-- Each thermal plant with OEF has a fuel with a heat rate and a cost, and COM and OCV are supplied.
with costs as (
    select * from {{ ref('variable_costs') }}
)

select
    month,
    'heat_rates' as input,
    'a thermal plant with OEF has no heat rate for a fuel that has a declared or published cost' as problem,
    plant as subject
from {{ ref('fuel_shares') }}
where fuel is null
union all
select month, 'heat_rates' as input, 'a declared fuel has no heat rate' as problem, plant || ' ' || fuel as subject
from costs
where fuel is not null and mbtu_mwh is null
union all
select month, 'published' as input, 'a declared fuel has no fuel_reference_cost' as problem, fuel as subject
from costs
where mbtu_mwh is not null and cost_cop_mbtu is null
union all
select month, 'indices' as input, 'a value that PME needs is missing' as problem, com_series || ' ' || month as subject
from costs
where fuel is not null and com_cop_kwh is null
union all
select month, 'indices' as input, 'a value that PME needs is missing' as problem, ocv_series || ' ' || month as subject
from costs
where ocv_cop_kwh is null
