select
    months.month,
    published.variable,
    published.key,
    published.date,
    round_price(published.value) as value
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'published') }} as published on months.first_day = published.date
where published.variable in ('pe', 'pme', 'pei', 'pea', 'fuel_reference_cost')
