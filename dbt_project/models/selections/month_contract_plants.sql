-- CREG 101 097/2026 art. 1, annex 7 §11 a: the plants declared to serve contracts. If none ever was, all do.
with periods as (
    select plant, valid_from, valid_to from {{ source('inputs', 'contract_plants') }}
    union all
    select plant, valid_from, valid_to from {{ source('inputs', 'plants') }}
    where not exists (select 1 from {{ source('inputs', 'contract_plants') }})
)

select
    months.month,
    periods.plant,
    periods.valid_from,
    least(periods.valid_to, months.last_day) as valid_to
from {{ ref('month_parameters') }} as months
inner join periods
    on months.last_day >= periods.valid_from and months.first_day <= coalesce(periods.valid_to, months.first_day)
where months.nets_contracts
