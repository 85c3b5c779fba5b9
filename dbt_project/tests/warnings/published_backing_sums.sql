{{ config(meta={'guards': 'published_backing'}) }}
-- Each day, XM's sales of backing are within 0.1% of its purchases.
select
    month,
    'published' as input,
    'backing_sales do not add up to backing_purchases, so one may be incomplete or not in kWh' as problem,
    date
from {{ ref('published_backing') }}
group by month, date
having abs(sum(sales_kwh) - sum(purchases_kwh)) > 0.001 * sum(purchases_kwh)
