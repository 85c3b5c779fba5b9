{{ config(meta={'guards': 'pe'}) }}
-- PE has all of its inputs, or XM's figure.
with computed as (
    select month from {{ ref('pe') }}
    where source = 'computed'
)

select
    indices.month,
    'indices' as input,
    'a value that PE needs is missing' as problem,
    indices.series || ' ' || indices.index_month as subject,
    cast(null as date) as date
from {{ ref('month_indices') }} as indices
inner join computed on indices.month = computed.month
where indices.term in ('base_fuel_oil', 'ipc', 'base_ipc', 'ocv_pe') and indices.value is null
union all
select
    rates.month,
    'exchange_rates' as input,
    'no rate is recent enough for PE' as problem,
    null as subject,
    rates.needed_on as date
from {{ ref('month_exchange_rates') }} as rates
inner join computed on rates.month = computed.month
where rates.used_by = 'pe' and rates.trm_cop_usd is null
union all
select
    pe.month,
    'published' as input,
    'pe is not published, and indices lacks what computes it' as problem,
    indices.series || ' ' || indices.index_month as subject,
    null as date
from {{ ref('pe') }} as pe
inner join {{ ref('month_indices') }} as indices on pe.month = indices.month and indices.term = 'fuel_oil'
where pe.source = 'published' and pe.pe_cop_kwh is null
