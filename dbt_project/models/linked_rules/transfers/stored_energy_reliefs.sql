-- The same article, 3: generators keep what they bear by their spot purchases, and retailers' parts are pooled.
with generators as (
    select distinct date, agent from {{ ref('plant_days') }}
),

retailers as (
    select distinct date, agent from {{ source('inputs', 'retailer_demand') }}
)

select
    hours.month,
    buyers.agent,
    to_centavo(exact_sum(hours.exact_cop * buyers.buyer_share)) as amount_cop
from {{ ref('stored_energy_hours') }} as hours
inner join {{ ref('buyer_shares') }} as buyers on hours.date = buyers.date and hours.hour = buyers.hour
left join generators on buyers.date = generators.date and buyers.agent = generators.agent
left join retailers on buyers.date = retailers.date and buyers.agent = retailers.agent
where buyers.buyer_share > 0 and (generators.agent is null or retailers.agent is not null)
group by hours.month, buyers.agent
