-- CREG 071/2006 annex 8.2: what each plant is owed (VD), less what it collected in its sales (VR).
with earned as (
    select month, agent, plant, rrid_cop as amount_cop from {{ ref('rrid') }}
    union all
    select month, agent, plant, -payment_cop as amount_cop from {{ ref('oef_sale_payments') }}
),

owed as (
    select month, agent, plant, sum(amount_cop) as vd_cop from earned
    group by month, agent, plant
),

shared as (
    select
        energy.month,
        energy.agent,
        energy.plant,
        energy.energy_kwh,
        cere.energy_kwh as total_energy_kwh,
        cere.rrt_cop,
        cop(coalesce(owed.vd_cop, 0)) as vd_cop,
        -- CERE × energy, taken from RRT so that the rounding of CERE does not enter.
        to_centavo(cere.rrt_cop * ratio(energy.energy_kwh, cere.energy_kwh)) as share_cop
    from {{ ref('collected_energy') }} as energy
    inner join {{ ref('cere') }} as cere on energy.month = cere.month
    left join owed on energy.month = owed.month and energy.agent = owed.agent and energy.plant = owed.plant
),

totals as (
    select month, sum(share_cop) as shared_cop from shared
    group by month
),

remainders as (
    select
        shared.*,
        cop(if(
            row_number()
                over (partition by shared.month order by shared.share_cop desc, shared.agent asc, shared.plant asc)
            = 1,
            shared.rrt_cop - totals.shared_cop,
            0
        )) as odd_centavos_cop
    from shared
    inner join totals on shared.month = totals.month
),

collected as (
    select
        *,
        cop(share_cop + odd_centavos_cop) as vr_cop
    from remainders
)

select
    *,
    cop(vd_cop - vr_cop) as f_cop
from collected
