{{ config(meta={'guards': 'scarcity_prices'}) }}
-- XM's activation price, where it is supplied, is ours to within 0.001 COP/kWh.
select
    prices.month,
    'published' as input,
    'the activation price that XM published (pea) is not ours, so other law or other inputs may apply' as problem,
    printf('%.4f', published.value) || ' against our ' || printf('%.4f', prices.activation_cop_kwh) as subject
from {{ ref('scarcity_prices') }} as prices
inner join {{ ref('month_published') }} as published on prices.month = published.month
where published.variable = 'pea' and abs(published.value - prices.activation_cop_kwh) > 0.001
