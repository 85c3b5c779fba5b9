select
    month,
    date,
    max(spot_cop_kwh) as peak_spot_cop_kwh
from {{ ref('critical_hours') }}
group by month, date
