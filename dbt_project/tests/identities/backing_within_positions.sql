{{ config(meta={'guards': 'backing_dispatch'}) }}
-- No contract makes a plant back more than its surplus, or be backed beyond its deficit.
select backing.month, backing.date, backing.plant
from {{ ref('plant_backing') }} as backing
inner join
    {{ ref('plant_positions') }} as positions
    on backing.date = positions.date and backing.plant = positions.plant
where
    backing.source = 'computed'
    and (
        round_energy(backing.dispatched_sales_kwh - positions.surplus_kwh) > 0
        or round_energy(backing.dispatched_purchases_kwh - positions.deficit_kwh) > 0
    )
