-- CREG 071/2006 arts. 74, 75: a last-resort asset backs a plant as any seller does.
with contracts as (
    select contract, seller, buyer, valid_from, valid_to, kwh_day, registered_at, false as is_last_resort
    from {{ source('inputs', 'backing_contracts') }}
    union all
    select
        'last resort ' || contract as contract,
        asset as seller,
        buyer,
        valid_from,
        valid_to,
        kwh_day,
        registered_at,
        true as is_last_resort
    from {{ source('inputs', 'last_resort_contracts') }}
)

select
    days.month,
    days.date,
    contracts.contract,
    contracts.seller,
    contracts.buyer,
    contracts.kwh_day as contracted_kwh,
    contracts.registered_at,
    contracts.is_last_resort
from {{ ref('days') }} as days
inner join contracts on days.date between contracts.valid_from and contracts.valid_to
inner join {{ ref('term_sources') }} as sources on days.month = sources.month
where contracts.is_last_resort or not sources.takes_backing
