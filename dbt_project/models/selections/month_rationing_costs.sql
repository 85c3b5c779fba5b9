select
    months.month,
    indices.value as rationing_cop_kwh
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'indices') }} as indices on months.month = indices.month
where indices.series = 'rationing_cost'
