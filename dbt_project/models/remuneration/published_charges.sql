-- What XM says that a plant's daily obligation is worth: the most that it can earn, or failing that its price.
with figures as (
    select month, date, key as plant, variable, value from {{ ref('daily_published') }}
),

prices as (
    select month, date, plant, value from figures
    where variable = 'pcc'
)

select
    obligations.month,
    obligations.date,
    obligations.plant,
    most.value as xm_most_cop,
    prices.value * 1000 as xm_pcc_usd_mwh
from {{ ref('published_obligations') }} as obligations
left join figures as most
    on obligations.date = most.date and obligations.plant = most.plant and most.variable = 'rrid_max'
asof left join prices
    on obligations.month = prices.month and obligations.plant = prices.plant and obligations.date >= prices.date
