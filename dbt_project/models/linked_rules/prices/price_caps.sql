with hours as (
    select
        critical.month,
        critical.date,
        critical.hour,
        critical.spot_cop_kwh,
        prices.has_pei,
        prices.activation_cop_kwh,
        prices.threshold_cop_kwh,
        prices.pei_cop_kwh,
        prices.pep_cop_kwh,
        months.ndc_by_group
    from {{ ref('critical_hours') }} as critical
    inner join {{ ref('linked_prices') }} as prices on critical.month = prices.month
    inner join {{ ref('month_parameters') }} as months on critical.month = months.month
),

caps as (
    -- CREG 071/2006 art. 56; CREG 140/2017 art. 16; CREG 101 066/2024 art. 16 c and paragraph.
    select
        month,
        date,
        hour,
        if(ndc_by_group, 'ndc_contract_pcvs', 'ndc_contract') as applies_to,
        spot_cop_kwh,
        threshold_cop_kwh as trigger_cop_kwh,
        pep_cop_kwh as price_cop_kwh
    from hours
    union all
    select
        month,
        date,
        hour,
        'ndc_contract_pcvi' as applies_to,
        spot_cop_kwh,
        pei_cop_kwh as trigger_cop_kwh,
        pep_cop_kwh as price_cop_kwh
    from hours
    where ndc_by_group
    union all
    -- CREG 101 066/2024 art. 31.
    select
        month,
        date,
        hour,
        'storage' as applies_to,
        spot_cop_kwh,
        threshold_cop_kwh as trigger_cop_kwh,
        threshold_cop_kwh as price_cop_kwh
    from hours
    where has_pei
    union all
    -- CREG 101 066/2024 arts. 33-36.
    select
        hours.month,
        hours.date,
        hours.hour,
        'small_self_generator' as applies_to,
        hours.spot_cop_kwh,
        hours.activation_cop_kwh as trigger_cop_kwh,
        least(hours.spot_cop_kwh, ptb.ptb_cop_kwh) as price_cop_kwh
    from hours
    inner join {{ ref('ptb') }} as ptb on hours.date = ptb.date and hours.hour = ptb.hour
    where hours.has_pei
)

select
    *,
    applies_to = 'small_self_generator' as provisional
from caps
where spot_cop_kwh > trigger_cop_kwh
