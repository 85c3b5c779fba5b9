-- CREG 140/2017 art. 9 par. 5: a week runs from Saturday to Friday, even into the next month.
select
    months.month,
    weeks.date as week,
    transfers.link,
    transfers.date,
    transfers.hour,
    transfers.max_kwh,
    transfers.real_kwh,
    round_price(transfers.prior_spot_cop_kwh) as prior_spot_cop_kwh,
    round_price(transfers.spot_cop_kwh) as spot_cop_kwh
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'import_weeks') }} as weeks on weeks.date between months.first_day and months.last_day
inner join {{ source('inputs', 'import_transfers') }} as transfers
    on weeks.link = transfers.link and transfers.date between weeks.date and weeks.date + 6
where months.has_pme
