-- valid_to is cut at the month's end, so that closing a period later leaves this month as it was.
select
    months.month,
    plants.plant,
    plants.valid_from,
    plants.agent,
    plants.technology,
    least(plants.valid_to, months.last_day) as valid_to,
    plants.dispatch = 'central' or plants.technology = 'import' as is_central
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'plants') }} as plants
    on months.last_day >= plants.valid_from and months.first_day <= coalesce(plants.valid_to, months.first_day)
