{{ config(meta={'guards': 'backing_dispatch'}) }}
-- A last-resort asset is a registered central plant without OEF, and the plant that it backs is registered.
with contracts as (
    select month, date, seller, buyer as plant from {{ ref('daily_contracts') }}
    where is_last_resort
)

select
    contracts.month,
    'last_resort_contracts' as input,
    'an asset must be a registered central plant without OEF' as problem,
    contracts.seller as subject,
    contracts.date
from contracts
left join {{ ref('plant_days') }} as plants on contracts.date = plants.date and contracts.seller = plants.plant
left join {{ ref('plant_obligations') }} as obliged
    on contracts.month = obliged.month and contracts.seller = obliged.plant
where not coalesce(plants.is_central, false) or obliged.plant is not null
union all
{{ unregistered_plants('contracts', 'last_resort_contracts') }}
