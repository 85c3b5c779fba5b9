{{ config(meta={'guards': 'rrid'}) }}
-- RRID lies between zero and the whole daily obligation at its price.
select month, date, plant, rrid_cop
from {{ ref('rrid') }}
where rrid_cop not between 0 and to_centavo(coalesce(xm_most_cop, odefr_kwh * pcc_usd_mwh / 1000 * trm_cop_usd))
