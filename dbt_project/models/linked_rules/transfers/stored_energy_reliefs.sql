-- The same articles, 3: generators bear that cost by their spot purchases, and retailers' parts are pooled.
with generators as (
    select distinct date, agent from {{ ref('plant_days') }}
),

retailers as (
    select distinct date, agent from {{ source('inputs', 'retailer_demand') }}
),

parts as (
    select
        hours.month,
        buyers.agent,
        hours.exact_cop * buyers.buyer_share as part_cop,
        generators.agent is null or retailers.agent is not null as is_retailer,
        months.charges_retailers
    from {{ ref('stored_energy_hours') }} as hours
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('buyer_shares') }} as buyers on hours.date = buyers.date and hours.hour = buyers.hour
    left join generators on buyers.date = generators.date and buyers.agent = generators.agent
    left join retailers on buyers.date = retailers.date and buyers.agent = retailers.agent
    where buyers.buyer_share > 0
)

-- Where the liquidation charged retailers, generators pay their parts. Where it charged buyers, retailers are relieved.
select month, agent, to_centavo(exact_sum(if(charges_retailers, -part_cop, part_cop))) as amount_cop
from parts
where is_retailer != charges_retailers
group by month, agent
