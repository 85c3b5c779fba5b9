{{ config(meta={'guards': 'self_supply_collections'}) }}
-- A self-generator has a baseline or both capacities, and a charge has retailers or buyers to go to.
select
    month,
    'self_supply' as input,
    'a self-generator needs baseline_kwh, or connection_kw and capacity_kw' as problem,
    site as subject,
    date
from {{ ref('self_supply_charges') }}
where covered_kwh is null
union all
select
    charges.month,
    'spot_purchases' as input,
    'no buyer can receive the charge on a self-generator' as problem,
    charges.site as subject,
    charges.date
from {{ ref('self_supply_charges') }} as charges
left join {{ ref('self_supply_balances') }} as shared on charges.date = shared.date and charges.hour = shared.hour
where not charges.is_returned and charges.amount_cop is not null and shared.date is null
union all
{{ retailer_demand_gaps('self_supply_charges', where='is_returned') }}
