-- CREG 140/2017 art. 18: a plant's obligation, and its price weighted by obligation (PCC).
with technologies as (
    select
        month,
        plant,
        arg_min(technology, valid_from) as technology
    from {{ ref('month_plants') }}
    group by month, plant
),

obligations as (
    select
        month,
        plant,
        'computed' as source,
        exact_sum(omefr_kwh) as omefr_kwh,
        exact_sum(omefr_kwh * price_usd_mwh / 1000) as charge_usd
    from {{ ref('oef_monthly') }}
    where energy_kwh_year > 0
    group by month, plant
    union all
    select
        daily.month,
        daily.plant,
        'published' as source,
        exact_sum(daily.xm_odefr_kwh) as omefr_kwh,
        null as charge_usd
    from {{ ref('published_obligations') }} as daily
    inner join {{ ref('term_sources') }} as sources on daily.month = sources.month
    where sources.takes_obligations
    group by daily.month, daily.plant
),

terms as (
    select obligations.*, technologies.technology
    from obligations
    left join technologies on obligations.month = technologies.month and obligations.plant = technologies.plant
)

select
    *,
    ratio(charge_usd * 1000, omefr_kwh) as pcc_usd_mwh
from terms
