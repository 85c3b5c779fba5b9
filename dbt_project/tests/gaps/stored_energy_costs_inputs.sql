{{ config(meta={'guards': 'stored_energy_costs'}) }}
-- The cost of stored energy has retailers to bear it.
{{ retailer_demand_gaps('stored_energy_reliefs') }}
