{{ config(meta={'guards': 'pep'}) }}
-- A computed PEp lies between the lowest and the highest scarcity price.
select pep.month, pep.pep_cop_kwh
from {{ ref('pep') }} as pep
inner join {{ ref('scarcity_prices') }} as prices on pep.month = prices.month
where
    pep.source = 'computed'
    and (
        pep.pep_cop_kwh < least(prices.pe_cop_kwh, prices.pme_cop_kwh, prices.pei_cop_kwh)
        or pep.pep_cop_kwh > greatest(prices.pe_cop_kwh, prices.pme_cop_kwh, prices.pei_cop_kwh)
    )
