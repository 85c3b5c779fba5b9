-- Those in force on the first of the month. CREG 140/2017 art. 4 par. 4: a plant may be priced at another fuel.
select
    months.month,
    rates.plant,
    rates.fuel,
    rates.valid_from,
    rates.mbtu_mwh,
    coalesce(rates.reference_fuel, rates.fuel) as priced_fuel
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'heat_rates') }} as rates
    on months.first_day between rates.valid_from and coalesce(rates.valid_to, months.first_day)
where months.has_pme
