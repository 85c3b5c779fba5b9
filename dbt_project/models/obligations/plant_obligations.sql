-- CREG 140/2017 art. 18: a plant's obligation, and its price weighted by obligation (PCC).
with technologies as (
    select
        month,
        plant,
        arg_min(technology, valid_from) as technology
    from {{ ref('month_plants') }}
    group by month, plant
),

terms as (
    select
        obligations.month,
        obligations.plant,
        technologies.technology,
        exact_sum(obligations.omefr_kwh) as omefr_kwh,
        exact_sum(obligations.omefr_kwh * obligations.price_usd_mwh / 1000) as charge_usd
    from {{ ref('oef_monthly') }} as obligations
    left join technologies on obligations.month = technologies.month and obligations.plant = technologies.plant
    where obligations.energy_kwh_year > 0
    group by obligations.month, obligations.plant, technologies.technology
)

select
    *,
    ratio(charge_usd * 1000, omefr_kwh) as pcc_usd_mwh
from terms
