-- XM repeats an agent's price for each day, and the latest counts.
select month, key as agent, round_price(arg_max(value, date)) as xm_peag_cop_kwh
from {{ ref('daily_published') }}
where variable = 'peag'
group by month, key
