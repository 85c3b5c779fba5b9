{{ config(meta={'guards': 'rrid'}) }}
-- Availability has every hour of every plant with OEF, the month's end has a rate, and sellers of OEF are registered.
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
select month, 'exchange_rates' as input, 'no rate is recent enough for RRID' as problem, needed_on as date
from {{ ref('month_exchange_rates') }}
where used_by = 'rrid' and trm_cop_usd is null
union all by name
{{ unregistered_plants(ref('daily_oef_sales'), 'oef_sales') }}
