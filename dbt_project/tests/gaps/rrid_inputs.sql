{{ config(meta={'guards': 'rrid'}) }}
-- Each plant with OEF has every hour's availability and a price in pesos, and sellers of OEF are registered.
with incomplete as (
    select month, date, plant from {{ ref('rrid') }}
    where coalesce(hours_supplied, 0) < 24
)

select
    incomplete.month,
    'availability' as input,
    'hours of a plant with OEF are missing' as problem,
    incomplete.plant as subject,
    incomplete.date,
    hours.hour
from incomplete
inner join {{ ref('hours') }} as hours on incomplete.date = hours.date
left join {{ source('inputs', 'availability') }} as supplied
    on hours.date = supplied.date and hours.hour = supplied.hour and incomplete.plant = supplied.plant
where supplied.plant is null
union all by name
select rates.month, 'exchange_rates' as input, 'no rate is recent enough for RRID' as problem, rates.needed_on as date
from {{ ref('month_exchange_rates') }} as rates
where
    rates.used_by = 'rrid'
    and rates.trm_cop_usd is null
    and (
        rates.month in (
            select earned.month from {{ ref('rrid') }} as earned
            where earned.xm_most_cop is null
        )
        or rates.month in (
            select sold.month from {{ ref('daily_oef_sales') }} as sold
            where sold.price_usd_mwh is not null
        )
    )
union all by name
select month, 'availability' as input, 'a daily total stands beside hourly rows' as problem, plant as subject, date
from {{ ref('rrid') }}
where hours_supplied > 24
union all by name
select month, 'published' as input, 'neither rrid_max nor pcc is there for a plant' as problem, plant as subject, date
from {{ ref('rrid') }}
where source = 'estimated' and pcc_usd_mwh is null
union all by name
{{ unregistered_plants(ref('daily_oef_sales'), 'oef_sales') }}
