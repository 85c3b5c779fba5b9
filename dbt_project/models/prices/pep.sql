-- CREG 140/2017 art. 15: the scarcity prices, weighted by the obligations that hold each.
with terms as (
    select
        month,
        exact_sum(omefr_kwh * scarcity_cop_kwh) as obligations_cop,
        exact_sum(omefr_kwh) as total_oef_kwh
    from {{ ref('unit_obligations') }}
    group by month
)

select
    *,
    round_price(ratio(obligations_cop, total_oef_kwh)) as pep_cop_kwh
from terms
