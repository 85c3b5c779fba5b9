{{ config(meta={'guards': 'demand_response_dispatch'}) }}
-- From regime 101 066 on, each reduction has the offer and the predispatch price that decide its exemption from CERE.
select
    month,
    if(offer_cop_kwh is null, 'demand_response', 'predispatch_prices') as input,
    'a price that decides the exemption from CERE is missing' as problem,
    agent as subject,
    date,
    hour
from {{ ref('demand_response_dispatch') }}
where is_exempt is null and verified_kwh > 0
