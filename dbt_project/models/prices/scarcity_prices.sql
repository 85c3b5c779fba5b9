-- CREG 140/2017 art. 1 and CREG 101 097/2026 art. 2 activate at the highest price; CREG 101 066/2024 at the lowest.
with terms as (
    select
        months.month,
        months.regime,
        months.has_pei,
        months.calls_by_price,
        pe.pe_cop_kwh,
        pme.pme_cop_kwh,
        pei.pei_cop_kwh
    from {{ ref('month_parameters') }} as months
    inner join {{ ref('pe') }} as pe on months.month = pe.month
    left join {{ ref('pme') }} as pme on months.month = pme.month
    left join {{ ref('pei') }} as pei on months.month = pei.month
)

select
    *,
    if(
        calls_by_price, least(pe_cop_kwh, pme_cop_kwh, pei_cop_kwh), greatest(pe_cop_kwh, pme_cop_kwh, pei_cop_kwh)
    ) as activation_cop_kwh
from terms
