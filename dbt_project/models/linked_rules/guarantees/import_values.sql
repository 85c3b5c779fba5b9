-- A stage has a value only once all of its hours have one.
select
    month,
    week,
    link,
    stage,
    exact_sum(energy_cop) as energy_cop,
    exact_sum(oef_cop) as oef_cop,
    count(if(is_above, 1, null)) as hours_above
from {{ ref('import_hours') }}
group by month, week, link, stage
having count(energy_cop) = count(*)
