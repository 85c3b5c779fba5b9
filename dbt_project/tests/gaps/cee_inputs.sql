{{ config(meta={'guards': 'cee'}) }}
-- CEE has its exchange rate.
select rates.month, 'exchange_rates' as input, 'no rate is recent enough for CEE' as problem, rates.needed_on as date
from {{ ref('month_exchange_rates') }} as rates
inner join {{ ref('cee') }} as cee on rates.month = cee.month
where cee.source = 'computed' and rates.used_by = 'cee' and rates.trm_cop_usd is null
