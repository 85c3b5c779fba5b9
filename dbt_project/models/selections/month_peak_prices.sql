select
    months.month,
    prices.date as priced_on,
    round_price(prices.pbp_cop_kwh) as pbp_cop_kwh
from {{ ref('month_parameters') }} as months
inner join {{ source('inputs', 'peak_prices') }} as prices
    on prices.date between months.first_day - months.pbp_window_days and months.last_day - 1
