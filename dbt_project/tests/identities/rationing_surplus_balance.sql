{{ config(meta={'guards': 'rationing_surplus'}) }}
-- What the rule collects and what it pays out sum to exactly zero.
{{ unbalanced_months('rationing_surplus') }}
