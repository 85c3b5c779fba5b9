-- CREG 140/2017 annex 2 §2: by agent, with all its plants.
with parties as (
    select
        date,
        agent as party,
        'generator' as role,
        exact_sum(gi_kwh) as day_gi_kwh,
        exact_sum(cover_kwh) as cover_kwh,
        exact_sum(odefa_kwh) as odefa_kwh
    from {{ ref('plant_cover') }}
    group by date, agent
    union all
    select
        date,
        party,
        role,
        metered_sum(gi_kwh) as day_gi_kwh,
        0 as cover_kwh,
        0 as odefa_kwh
    from {{ ref('demand_reductions') }}
    group by date, party, role
),

terms as (
    select
        critical_days.month,
        parties.*
    from parties
    inner join {{ ref('critical_days') }} as critical_days on parties.date = critical_days.date
    inner join {{ ref('month_parameters') }} as months on critical_days.month = months.month
    where not months.liquidates_by_unit
)

select
    *,
    round_energy(day_gi_kwh + cover_kwh - odefa_kwh) as ddoef_kwh
from terms
