{{ config(meta={'guards': 'daily_stored_energy'}) }}
-- A plant that sold and stored energy holds OEF.
select
    stored.month,
    'stored_energy' as input,
    'the plant holds no OEF' as problem,
    stored.plant as subject,
    stored.date
from {{ ref('daily_stored_energy') }} as stored
left join {{ ref('plant_obligations') }} as plants on stored.month = plants.month and stored.plant = plants.plant
where plants.plant is null
