{{ config(meta={'guards': 'adjustment_factor'}) }}
-- Ideal generation has every critical day, its plants are registered, and small plants give no more than demand.
with generation as (
    select generation.date, generation.plant, max(generation.kwh) as most_kwh
    from {{ source('inputs', 'ideal_generation') }} as generation
    inner join {{ ref('critical_days') }} as critical_days on generation.date = critical_days.date
    group by generation.date, generation.plant
),

generating as (
    select date, plant from generation
    where most_kwh > 0
)

select
    critical_days.month,
    'ideal_generation' as input,
    'critical days are missing' as problem,
    null as subject,
    critical_days.date
from {{ ref('critical_days') }} as critical_days
left join generation on critical_days.date = generation.date
where generation.date is null
union all
select
    month,
    'demand' as input,
    'it is below the ideal generation of small plants, so obligations would be negative' as problem,
    null as subject,
    date
from {{ ref('adjustment_factor') }}
where round_energy(fa * total_odef_kwh) < 0
union all
{{ unregistered_plants('generating', 'ideal_generation') }}
