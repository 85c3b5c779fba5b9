select
    month,
    date,
    hour,
    plant,
    price_kind,
    'PD' as rule,
    pd_cop_kwh as price_cop_kwh,
    false as is_draft,
    false as provisional
from {{ ref('pd_prices') }}
union all
select
    month,
    date,
    hour,
    plant,
    price_kind,
    'draft case c ' || draft_case as rule,
    draft_cop_kwh as price_cop_kwh,
    true as is_draft,
    true as provisional
from {{ ref('draft_case_c_prices') }}
