{{ config(meta={'guards': 'rationing_surplus'}) }}
-- A rationing balance has its cost of rationing, and the system and the retailers are rationed on the same days.
with retailers as (
    select distinct date from {{ source('inputs', 'retailer_rationing') }}
    where rationed_kwh > 0
),

whole_system as (
    select distinct date from {{ source('inputs', 'rationing') }}
    where kwh > 0
)

select month, 'indices' as input, 'rationing_cost is missing' as problem, month as subject, null as date
from {{ ref('rationing_balances') }}
where rationing_cop_kwh is null
union all
select
    days.month,
    if(retailers.date is null, 'retailer_rationing', 'rationing') as input,
    'rationed days are missing' as problem,
    null as subject,
    days.date
from {{ ref('days') }} as days
left join retailers on days.date = retailers.date
left join whole_system on days.date = whole_system.date
where (retailers.date is null) != (whole_system.date is null)
