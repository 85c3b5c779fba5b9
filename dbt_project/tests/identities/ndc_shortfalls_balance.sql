{{ config(meta={'guards': 'ndc_shortfalls'}) }}
-- What the rule collects and what it pays out sum to exactly zero.
{{ unbalanced_months('ndc_shortfalls') }}
