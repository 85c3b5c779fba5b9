-- Where CREG 140/2017 and CREG 101 097/2026 say "activation price" in these rules, CREG 101 066/2024 says PES.
select
    prices.month,
    prices.has_pei,
    prices.activation_cop_kwh,
    prices.pei_cop_kwh,
    pep.pep_cop_kwh,
    if(prices.calls_by_price, prices.pme_cop_kwh, prices.activation_cop_kwh) as threshold_cop_kwh
from {{ ref('scarcity_prices') }} as prices
inner join {{ ref('pep') }} as pep on prices.month = pep.month
