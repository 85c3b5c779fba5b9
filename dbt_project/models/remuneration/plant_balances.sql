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

terms as (
    select
        energy.month,
        energy.agent,
        energy.plant,
        energy.energy_kwh,
        cere.energy_kwh as total_energy_kwh,
        cere.rrt_cop,
        if(cere.month is null, cee.cee_cop_kwh, null) as cee_cop_kwh,
        cop(coalesce(owed.vd_cop, 0)) as vd_cop
    from {{ ref('collected_energy') }} as energy
    left join {{ ref('cere') }} as cere on energy.month = cere.month
    left join {{ ref('cee') }} as cee on energy.month = cee.month
    left join owed on energy.month = owed.month and energy.agent = owed.agent and energy.plant = owed.plant
),

shared as (
    select
        *,
        -- CERE × energy, taken from RRT so that the rounding of CERE does not enter. A month in progress has only CEE.
        to_centavo(if(rrt_cop is null, cee_cop_kwh * energy_kwh, rrt_cop * ratio(energy_kwh, total_energy_kwh)))
            as share_cop
    from terms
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
            coalesce(shared.rrt_cop - totals.shared_cop, 0),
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
