select
    days.month,
    days.date,
    contracts.contract,
    contracts.seller,
    contracts.buyer,
    contracts.kwh_day as contracted_kwh,
    contracts.registered_at
from {{ ref('days') }} as days
inner join {{ source('inputs', 'backing_contracts') }} as contracts
    on days.date between contracts.valid_from and contracts.valid_to
