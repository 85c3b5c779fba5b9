-- CREG 071/2006 annex 8.1.2: the month's remuneration, spread over the energy that collects it.
with remuneration as (
    select month, cop(sum(rrid_cop)) as rrt_cop from {{ ref('rrid') }}
    group by month
),

energy as (
    select month, exact_sum(energy_kwh) as energy_kwh from {{ ref('collected_energy') }}
    group by month
),

terms as (
    select
        remuneration.month,
        remuneration.rrt_cop,
        energy.energy_kwh
    from remuneration
    left join energy on remuneration.month = energy.month
)

select
    *,
    round_price(ratio(rrt_cop, energy_kwh)) as cere_cop_kwh
from terms
