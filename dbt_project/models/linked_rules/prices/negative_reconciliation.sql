select
    month,
    date,
    hour,
    plant,
    price_kind,
    'PD' as rule,
    pd_cop_kwh as price_cop_kwh,
    false as is_draft,
    is_reconstructed as provisional
from {{ ref('pd_prices') }}
union all
select
    month,
    date,
    hour,
    plant,
    price_kind,
    if(is_reconstructed, 'draft case c ', 'case c ') || draft_case as rule,
    draft_cop_kwh as price_cop_kwh,
    is_reconstructed as is_draft,
    is_reconstructed as provisional
from {{ ref('draft_case_c_prices') }}
