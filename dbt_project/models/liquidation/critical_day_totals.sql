with plants as (
    select
        date,
        exact_sum(if(is_central, 0, gi_kwh)) as ndc_gi_kwh,
        exact_sum(odefr_kwh) as total_odefr_kwh,
        exact_sum(owed_kwh) as total_owed_kwh
    from {{ ref('critical_day_plants') }}
    group by date
)

select
    demand.month,
    demand.date,
    demand.demand_kwh,
    demand.dc_kwh,
    demand.rdv_kwh + demand.pgr_kwh as reductions_kwh,
    plants.ndc_gi_kwh,
    plants.total_odefr_kwh,
    plants.total_owed_kwh
from plants
inner join {{ ref('daily_demand') }} as demand on plants.date = demand.date
