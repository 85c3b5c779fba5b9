-- CREG 071/2006 art. 56 a, b: a small plant with contracts must give its ENFICC on a critical day.
with terms as (
    select
        critical_days.month,
        critical_days.date,
        declared.plant,
        plants.agent,
        critical_days.peak_spot_cop_kwh,
        case
            when not months.ndc_by_group then prices.activation_cop_kwh
            when coalesce(declared.price_group = 'PCVI', plants.technology != 'thermal') then prices.pei_cop_kwh
            else prices.threshold_cop_kwh
        end as trigger_cop_kwh,
        declared.enficc_kwh,
        coalesce(generated.day_real_kwh, 0) as real_kwh,
        if(months.is_preliminary, cee.cee_cop_kwh, cere.cere_cop_kwh) as cere_cop_kwh
    from {{ ref('critical_days') }} as critical_days
    inner join {{ ref('month_ndc_commitments') }} as declared
        on critical_days.month = declared.month and critical_days.date between declared.valid_from and declared.valid_to
    inner join {{ ref('plant_days') }} as plants on critical_days.date = plants.date and declared.plant = plants.plant
    inner join {{ ref('month_parameters') }} as months on critical_days.month = months.month
    inner join {{ ref('linked_prices') }} as prices on critical_days.month = prices.month
    left join {{ ref('cere') }} as cere on critical_days.month = cere.month
    left join {{ ref('cee') }} as cee on critical_days.month = cee.month
    left join {{ ref('daily_generation') }} as generated
        on critical_days.date = generated.date and declared.plant = generated.plant
)

select
    *,
    to_centavo(-cere_cop_kwh * (enficc_kwh - real_kwh)) as amount_cop
from terms
where peak_spot_cop_kwh > trigger_cop_kwh and round_energy(enficc_kwh - real_kwh) > 0
