{{ config(meta={'guards': 'backing_dispatch'}) }}
-- No plant backs more than its surplus, or is backed beyond its deficit.
select backing.month, backing.date, backing.plant
from {{ ref('plant_backing') }} as backing
inner join
    {{ ref('plant_positions') }} as positions
    on backing.date = positions.date and backing.plant = positions.plant
where
    round_energy(backing.dispatched_sales_kwh - positions.surplus_kwh) > 0
    or round_energy(backing.dispatched_purchases_kwh - positions.deficit_kwh) > 0
