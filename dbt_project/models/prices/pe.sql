-- CREG 071/2006 annex 1.4: the base month's fuel and maintenance costs, each brought up to date, plus OCV.
with indices as (
    select * from {{ ref('month_indices') }}
),

terms as (
    select
        sources.month,
        sources.source,
        months.pe_fuel_usd_mwh,
        fuel_oil.value as fuel_oil,
        base_fuel_oil.value as base_fuel_oil,
        rates.trm_cop_usd,
        months.pe_com_cop_kwh,
        ipc.value as ipc,
        base_ipc.value as base_ipc,
        ocv.value as ocv_cop_kwh,
        months.pe_floor_cop_kwh,
        if(sources.source = 'published', published.value, null) as published_cop_kwh
    from {{ ref('price_sources') }} as sources
    inner join {{ ref('month_parameters') }} as months on sources.month = months.month
    left join indices as fuel_oil on sources.month = fuel_oil.month and fuel_oil.term = 'fuel_oil'
    left join indices as base_fuel_oil on sources.month = base_fuel_oil.month and base_fuel_oil.term = 'base_fuel_oil'
    left join indices as ipc on sources.month = ipc.month and ipc.term = 'ipc'
    left join indices as base_ipc on sources.month = base_ipc.month and base_ipc.term = 'base_ipc'
    left join indices as ocv on sources.month = ocv.month and ocv.term = 'ocv_pe'
    left join {{ ref('month_exchange_rates') }} as rates on sources.month = rates.month and rates.used_by = 'pe'
    left join {{ ref('month_published') }} as published
        on sources.month = published.month and sources.variable = published.variable
    where sources.variable = 'pe'
),

parts as (
    select
        *,
        pe_fuel_usd_mwh * fuel_oil / base_fuel_oil * trm_cop_usd / 1000 as fuel_cop_kwh,
        pe_com_cop_kwh * ipc / base_ipc as com_cop_kwh
    from terms
),

indexed as (
    select
        *,
        round_price(fuel_cop_kwh + com_cop_kwh + ocv_cop_kwh) as indexed_cop_kwh
    from parts
)

select
    *,
    case
        when source = 'published' then published_cop_kwh
        when indexed_cop_kwh < pe_floor_cop_kwh then pe_floor_cop_kwh
        else indexed_cop_kwh
    end as pe_cop_kwh
from indexed
