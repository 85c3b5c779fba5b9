with months as (
    select * from {{ ref('month_parameters') }}
),

needed as (
    -- CREG 071/2006 annex 1.4: the day on which PE is calculated, or before 070/2014 the last business day.
    select
        months.month,
        'pe' as used_by,
        coalesce(months.first_day - months.pe_notice_days, business_days.date) as needed_on
    from months
    asof inner join {{ ref('business_days') }} as business_days on months.first_day > business_days.date
    union all
    -- CREG 071/2006 annex 8.1.2: the business day before CEE is fixed.
    select
        months.month,
        'cee' as used_by,
        business_days.date as needed_on
    from months
    asof inner join {{ ref('business_days') }} as business_days
        on months.first_day - months.cee_notice_days > business_days.date
    union all
    -- CREG 140/2017 art. 18: the month's last day.
    select
        month,
        'rrid' as used_by,
        last_day as needed_on
    from months
),

latest as (
    select
        needed.month,
        needed.used_by,
        needed.needed_on,
        rates.date as rate_date,
        rates.cop_usd,
        needed.needed_on - rates.date <= months.trm_max_age_days as is_recent
    from needed
    inner join months on needed.month = months.month
    asof left join {{ source('inputs', 'exchange_rates') }} as rates on needed.needed_on >= rates.date
)

select
    month,
    used_by,
    needed_on,
    if(is_recent, rate_date, null) as rate_date,
    if(is_recent, cop_usd, null) as trm_cop_usd
from latest
