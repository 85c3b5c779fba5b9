with moved as (
    select month, agent, amount_cop from {{ ref('stored_energy_reliefs') }}
    union all
    select month, agent, amount_cop from {{ ref('stored_energy_charges') }}
),

lines as (
    select
        moved.*,
        if(moved.amount_cop > 0, 'stored_energy_relief', 'stored_energy_charge') as concept,
        months.is_reconstructed as provisional
    from moved
    inner join {{ ref('month_parameters') }} as months on moved.month = months.month
    where moved.amount_cop != 0
)

select month, concept, agent, amount_cop, provisional from lines
