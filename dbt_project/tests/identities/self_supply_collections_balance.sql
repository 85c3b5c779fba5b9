{{ config(meta={'guards': 'self_supply_collections'}) }}
-- What the rule collects and what it pays out sum to exactly zero.
{{ unbalanced_months('self_supply_collections') }}
