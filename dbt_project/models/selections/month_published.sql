select
    months.month,
    published.variable,
    published.key,
    published.date,
    round_price(published.value) as value
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'published') }} as published on months.first_day = published.date
inner join {{ ref('term_sources') }} as sources on months.month = sources.month
where
    published.variable in ('pe', 'pme', 'pei', 'pea', 'fuel_reference_cost')
    or (published.variable = 'pep' and sources.takes_obligations)
    or (published.variable = 'cee' and (sources.takes_obligations or months.is_preliminary))
