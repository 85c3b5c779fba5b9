{{ config(meta={'guards': 'self_supply_collections'}) }}
-- A self-generator has a baseline or both capacities, and a charge has retailers to return to.
select
    month,
    'self_supply' as input,
    'a self-generator needs baseline_kwh, or connection_kw and capacity_kw' as problem,
    site as subject,
    date
from {{ ref('self_supply_charges') }}
where covered_kwh is null
union all
{{ retailer_demand_gaps('self_supply_charges') }}
