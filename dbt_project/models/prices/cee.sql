-- CREG 071/2006 annex 8.1.2: the month's charge, spread over projected demand.
with charges as (
    select
        month,
        exact_sum(charge_usd) as charge_usd
    from {{ ref('plant_obligations') }}
    group by month
),

terms as (
    select
        charges.month,
        charges.charge_usd,
        rates.trm_cop_usd,
        targets.projected_kwh,
        published.value as xm_cop_kwh,
        if(charges.charge_usd is null or targets.projected_kwh is null, 'published', 'computed') as source
    from charges
    inner join {{ ref('month_targets') }} as targets
        on charges.month = targets.month and charges.month = targets.target_month
    inner join {{ ref('month_exchange_rates') }} as rates on charges.month = rates.month and rates.used_by = 'cee'
    left join {{ ref('month_published') }} as published
        on charges.month = published.month and published.variable = 'cee'
)

select
    *,
    if(source = 'computed', round_price(charge_usd * trm_cop_usd / projected_kwh), xm_cop_kwh) as cee_cop_kwh
from terms
where source = 'computed' or xm_cop_kwh is not null
