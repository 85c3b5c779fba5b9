{{ config(meta={'guards': 'rrid'}) }}
-- CREG 101 097/2026 art. 6: a seller of backing is available for its obligation and its sales.
select
    backing.month,
    'availability' as input,
    'a seller of backing is not available for its obligation and its sales (CREG 101 097/2026 art. 6)' as problem,
    backing.plant as subject,
    backing.date
from {{ ref('plant_backing') }} as backing
inner join {{ ref('month_parameters') }} as months on backing.month = months.month
inner join {{ ref('daily_availability') }} as available
    on backing.date = available.date and backing.plant = available.plant
left join {{ ref('oef_daily') }} as obligations on backing.date = obligations.date and backing.plant = obligations.plant
where
    months.checks_sellers
    and round_energy(backing.sales_kwh) > 0
    and round_energy(available.availability_kwh - coalesce(obligations.odefr_kwh, 0) - backing.sales_kwh) < 0
