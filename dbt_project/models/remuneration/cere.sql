-- CREG 071/2006 annex 8.1.2: the month's remuneration, spread over the energy that collects it.
with remuneration as (
    select month, cop(sum(rrid_cop)) as earned_cop from {{ ref('rrid') }}
    group by month
),

sales as (
    select month, cop(sum(payment_cop)) as payment_cop from {{ ref('oef_sale_payments') }}
    group by month
),

energy as (
    select month, exact_sum(energy_kwh) as energy_kwh from {{ ref('collected_energy') }}
    group by month
),

terms as (
    select
        remuneration.month,
        remuneration.earned_cop,
        cop(coalesce(sales.payment_cop, 0)) as oefv_cop,
        energy.energy_kwh
    from remuneration
    inner join {{ ref('month_parameters') }} as months on remuneration.month = months.month
    left join energy on remuneration.month = energy.month
    left join sales on remuneration.month = sales.month
    where not months.is_preliminary
),

netted as (
    select
        *,
        cop(earned_cop - oefv_cop) as rrt_cop
    from terms
)

select
    *,
    round_price(ratio(rrt_cop, energy_kwh)) as cere_cop_kwh
from netted
