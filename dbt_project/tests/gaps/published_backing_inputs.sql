{{ config(meta={'guards': 'published_backing'}) }}
-- XM's backing has both purchases and sales on a day that has either, and its plants are registered.
select
    month,
    'published' as input,
    if(
        max(sales_kwh) = 0,
        'backing_sales is missing on days that have backing_purchases',
        'backing_purchases is missing on days that have backing_sales'
    ) as problem,
    null as subject,
    date
from {{ ref('published_backing') }}
group by month, date
having max(sales_kwh) = 0 or max(purchases_kwh) = 0
union all
{{ unregistered_plants(ref('published_backing'), 'published backing') }}
