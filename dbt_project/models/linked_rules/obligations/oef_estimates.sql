-- CREG 071/2006 annex 1.2: for the second liquidation, the monthly obligation is spread as last month's demand was.
with terms as (
    select
        obligations.month,
        obligations.plant,
        types.day_type,
        obligations.omefr_kwh,
        types.prior_days,
        types.prior_type_kwh,
        types.prior_month_kwh,
        types.day_share
    from {{ ref('plant_obligations') }} as obligations
    inner join {{ ref('prior_day_types') }} as types on obligations.month = types.month
)

select
    *,
    omefr_kwh * day_share as odefr_kwh
from terms
