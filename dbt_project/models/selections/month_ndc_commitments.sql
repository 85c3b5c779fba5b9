-- valid_to is cut at the month's end, so that closing a period later leaves this month as it was.
select
    months.month,
    declared.plant,
    declared.valid_from,
    least(declared.valid_to, months.last_day) as valid_to,
    declared.enficc_kwh,
    declared.price_group
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'ndc_commitments') }} as declared
    on months.last_day >= declared.valid_from and months.first_day <= coalesce(declared.valid_to, months.first_day)
