{{ config(meta={'guards': 'scarcity_prices'}) }}
-- Each scarcity price is between 50 and 5,000 COP/kWh.
with prices as (
    select month, 'pe' as price, pe_cop_kwh as cop_kwh from {{ ref('pe') }}
    union all
    select month, 'pme' as price, pme_cop_kwh as cop_kwh from {{ ref('pme') }}
    union all
    select month, 'pei' as price, pei_cop_kwh as cop_kwh from {{ ref('pei') }}
)

select month, price as input, 'it is outside 50 to 5,000 COP/kWh, so check the units of its inputs' as problem
from prices
where cop_kwh not between 50 and 5000
