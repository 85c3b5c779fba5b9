{{ config(meta={'guards': 'cere'}) }}
-- Real generation has every day and is not all zero, and the plants that collect are registered.
with generation as (
    select * from {{ ref('daily_generation') }}
),

generating as (
    select date, plant from generation
    where day_real_kwh > 0
),

selling as (
    select date, plant from {{ source('inputs', 'ndc_spot_sales') }}
    where kwh > 0
),

missing_days as (
    select days.month, days.date
    from {{ ref('days') }} as days
    left join generation on days.date = generation.date
    where generation.date is null
)

select month, 'real_generation' as input, 'days are missing' as problem, null as subject, date
from missing_days
union all
select
    cere.month,
    'real_generation' as input,
    'it adds up to zero, so CERE has no divisor' as problem,
    null as subject,
    null as date
from {{ ref('cere') }} as cere
left join missing_days on cere.month = missing_days.month
where cere.energy_kwh = 0 and missing_days.month is null
union all
select distinct
    month,
    'exports' as input,
    'they exceed the real generation of central plants, which they come off' as problem,
    null as subject,
    null as date
from {{ ref('plant_energy') }}
where cere_deducts_exports and exports_kwh > total_domestic_kwh
union all
{{ unregistered_plants('generating', 'real_generation') }}
union all
{{ unregistered_plants('selling', 'ndc_spot_sales') }}
