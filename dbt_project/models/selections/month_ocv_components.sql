-- CREG 071/2006 annex 1.4: OCV is the sum of four costs.
with terms as (
    select
        months.month,
        max(if(indices.series = 'ocv_charge', indices.value, null)) as charge_cop_kwh,
        max(if(indices.series = 'ocv_fazni', indices.value, null)) as fazni_cop_kwh,
        max(if(indices.series = 'ocv_law99', indices.value, null)) as law99_cop_kwh,
        max(if(indices.series = 'ocv_agc', indices.value, null)) as agc_cop_kwh
    from {{ ref('month_parameters') }} as months
    inner join {{ source('inputs', 'indices') }} as indices on months.month = indices.month
    where indices.series in ('ocv_charge', 'ocv_fazni', 'ocv_law99', 'ocv_agc')
    group by months.month
)

select
    *,
    round_price(charge_cop_kwh + fazni_cop_kwh + law99_cop_kwh + agc_cop_kwh) as ocv_cop_kwh
from terms
