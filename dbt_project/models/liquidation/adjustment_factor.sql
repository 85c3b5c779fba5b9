select
    month,
    date,
    demand_kwh,
    ndc_gi_kwh,
    total_odefr_kwh,
    total_owed_kwh as total_odef_kwh,
    fa,
    dnc_kwh,
    cast(1 as double) as counted_share,
    false as provisional
from {{ ref('party_factors') }}
union all
select
    month,
    date,
    demand_kwh,
    ndc_gi_kwh,
    total_odefr_kwh,
    total_odef_kwh,
    fa,
    dnc_kwh,
    counted_share,
    is_reconstructed as provisional
from {{ ref('unit_factors') }}
