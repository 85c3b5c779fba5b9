-- XM publishes no assignments or single contracts, so a month without them starts from what they lead to.
with assigned as (
    select distinct months.month
    from {{ ref('month_parameters') }} as months
    inner join {{ source('inputs', 'oef_assignments') }} as assignments
        on months.first_day between assignments.valid_from and assignments.valid_to
),

contracted as (
    select distinct months.month
    from {{ ref('month_parameters') }} as months
    inner join {{ source('inputs', 'backing_contracts') }} as contracts
        on months.last_day >= contracts.valid_from and months.first_day <= contracts.valid_to
),

published as (
    select
        month_of(date) as month,
        bool_or(variable = 'oef_daily') as has_obligations,
        bool_or(variable in ('backing_purchases', 'backing_sales')) as has_backing
    from {{ source('inputs', 'published') }}
    group by month_of(date)
),

terms as (
    select
        months.month,
        coalesce(published.has_obligations, false)
        and (months.prefer_terms or assigned.month is null) as takes_obligations,
        coalesce(published.has_backing, false) and (months.prefer_terms or contracted.month is null) as may_take_backing
    from {{ ref('month_parameters') }} as months
    left join assigned on months.month = assigned.month
    left join contracted on months.month = contracted.month
    left join published on months.month = published.month
)

select
    month,
    takes_obligations,
    takes_obligations and may_take_backing as takes_backing
from terms
