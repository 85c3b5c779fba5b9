{{ config(meta={'guards': 'stored_energy_costs'}) }}
-- What the rule collects and what it pays out sum to exactly zero.
{{ unbalanced_months('stored_energy_costs') }}
