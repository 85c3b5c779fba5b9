-- XM omits idle plants, so a plant absent from a day that is present generated nothing.
with generated as (
    select
        generation.date,
        generation.plant,
        metered_sum(generation.kwh) as gi_kwh
    from {{ source('inputs', 'ideal_generation') }} as generation
    inner join {{ ref('critical_days') }} as critical_days on generation.date = critical_days.date
    group by generation.date, generation.plant
)

select
    critical_days.month,
    critical_days.date,
    plant_days.plant,
    plant_days.agent,
    plant_days.is_central,
    coalesce(generated.gi_kwh, 0) as gi_kwh,
    coalesce(obligations.odefr_kwh, 0) as odefr_kwh,
    coalesce(obligations.owed_kwh, 0) as owed_kwh,
    coalesce(obligations.eve_kwh - obligations.evea_kwh, 0) as excess_eve_kwh
from {{ ref('critical_days') }} as critical_days
inner join {{ ref('plant_days') }} as plant_days on critical_days.date = plant_days.date
left join generated on plant_days.date = generated.date and plant_days.plant = generated.plant
left join {{ ref('oef_daily') }} as obligations
    on plant_days.date = obligations.date and plant_days.plant = obligations.plant
