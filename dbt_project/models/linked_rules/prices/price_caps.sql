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
        ptb.ptb_cop_kwh,
        ptb.provisional,
        months.ndc_by_group
    from {{ ref('critical_hours') }} as critical
    inner join {{ ref('linked_prices') }} as prices on critical.month = prices.month
    inner join {{ ref('month_parameters') }} as months on critical.month = months.month
    inner join {{ ref('ptb') }} as ptb on critical.date = ptb.date and critical.hour = ptb.hour
),

caps as (
    -- CREG 071/2006 art. 56 c.
    select
        month,
        date,
        hour,
        if(ndc_by_group, 'ndc_contract_pcvs', 'ndc_contract') as applies_to,
        spot_cop_kwh,
        if(ndc_by_group, threshold_cop_kwh, activation_cop_kwh) as trigger_cop_kwh,
        ptb_cop_kwh as price_cop_kwh,
        provisional
    from hours
    union all
    select
        month,
        date,
        hour,
        'ndc_contract_pcvi' as applies_to,
        spot_cop_kwh,
        pei_cop_kwh as trigger_cop_kwh,
        ptb_cop_kwh as price_cop_kwh,
        provisional
    from hours
    where ndc_by_group
    union all
    -- CREG 101 066/2024 art. 31; CREG 101 097/2026 art. 22.
    select
        month,
        date,
        hour,
        'storage' as applies_to,
        spot_cop_kwh,
        threshold_cop_kwh as trigger_cop_kwh,
        threshold_cop_kwh as price_cop_kwh,
        false as provisional
    from hours
    where has_pei
    union all
    -- CREG 101 066/2024 arts. 33-36; CREG 101 097/2026 arts. 24-26.
    select
        month,
        date,
        hour,
        'small_self_generator' as applies_to,
        spot_cop_kwh,
        activation_cop_kwh as trigger_cop_kwh,
        least(spot_cop_kwh, ptb_cop_kwh) as price_cop_kwh,
        provisional
    from hours
    where has_pei
)

select * from caps
where spot_cop_kwh > trigger_cop_kwh
