select
    days.month,
    published.date,
    published.variable,
    published.key,
    published.value
from {{ source('inputs', 'published') }} as published
inner join {{ ref('days') }} as days on published.date = days.date
inner join {{ ref('month_parameters') }} as months on days.month = months.month
inner join {{ ref('term_sources') }} as sources on days.month = sources.month
where
    (published.variable = 'oef_daily' and (sources.takes_obligations or months.is_preliminary))
    or (published.variable in ('rrid_max', 'pcc', 'peag') and sources.takes_obligations)
    or (published.variable in ('backing_purchases', 'backing_sales') and sources.takes_backing)
