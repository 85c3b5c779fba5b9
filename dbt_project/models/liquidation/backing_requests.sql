-- What the backing dispatch starts from. Surplus and deficit are empty on a day that is not critical.
select
    contracts.*,
    sellers.surplus_kwh,
    buyers.deficit_kwh,
    coalesce(buyers.is_activated, false) as dispatched
from {{ ref('daily_contracts') }} as contracts
left join {{ ref('plant_positions') }} as sellers on contracts.date = sellers.date and contracts.seller = sellers.plant
left join {{ ref('plant_positions') }} as buyers on contracts.date = buyers.date and contracts.buyer = buyers.plant
