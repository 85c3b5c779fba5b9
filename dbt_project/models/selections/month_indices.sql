-- Each index value that a formula may ask for, under the name of its term.
with months as (
    select * from {{ ref('month_parameters') }}
),

indexed as (
    select * from {{ ref('month_assignments') }}
    where indexed_to_month is not null
),

needed as (
    select month, 'ppi' as term, 'us_ppi' as series, assigned_month as index_month from indexed
    union
    select month, 'ppi' as term, 'us_ppi' as series, indexed_to_month as index_month from indexed
    union
    select month, 'fuel_oil' as term, 'fuel_oil' as series, add_months(month, -pe_fuel_lag_months) as index_month
    from months
    union
    select month, 'base_fuel_oil' as term, 'fuel_oil' as series, pe_base_month as index_month from months
    union
    select month, 'ipc' as term, 'ipc' as series, add_months(month, -pe_ipc_lag_months) as index_month from months
    union
    select month, 'base_ipc' as term, 'ipc' as series, pe_base_month as index_month from months
    union
    select month, 'ocv_pe' as term, 'ocv_pe' as series, month as index_month from months
    union
    select month, 'coal' as term, 'coal_cpc' as series, add_months(month, -pei_lag_months) as index_month
    from months
    where has_pei
    union
    select month, 'base_coal' as term, 'coal_cpc' as series, pei_base_month as index_month
    from months
    where has_pei
    union
    select months.month, costs.series as term, costs.series, months.month as index_month
    from months
    cross join unnest(['com_gas', 'com_coal', 'com_other', 'ocv_thermal', 'ocv_hydro']) as costs (series)
    where months.has_pme
)

select
    needed.month,
    needed.term,
    needed.index_month,
    needed.series,
    coalesce(indices.value, components.ocv_cop_kwh) as value
from needed
left join {{ source('inputs', 'indices') }} as indices
    on needed.series = indices.series and needed.index_month = indices.month
left join {{ ref('month_ocv_components') }} as components on needed.month = components.month and needed.term = 'ocv_pe'
