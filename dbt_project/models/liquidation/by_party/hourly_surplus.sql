-- CREG 140/2017 annex 2 §4: the hour's surpluses (DG). CREG 071/2006 annex 7 §4: less what exports pay.
with surpluses as (
    select date, hour, exact_sum(surplus_cop) as surplus_cop from {{ ref('party_hours') }}
    group by date, hour
),

shortfalls as (
    select date, exact_sum(-ddoef_kwh) as shortfall_kwh
    from {{ ref('party_deviations') }}
    where ddoef_kwh < 0
    group by date
),

terms as (
    select
        hours.month,
        hours.date,
        hours.hour,
        hours.spot_cop_kwh,
        hours.pe_cop_kwh,
        factors.dnc_kwh,
        coalesce(surpluses.surplus_cop, 0) as surplus_cop,
        coalesce(shortfalls.shortfall_kwh, 0) as shortfall_kwh,
        if(months.liquidates_exports, coalesce(exports.kwh, 0), 0) as exports_kwh
    from {{ ref('critical_hours') }} as hours
    inner join {{ ref('month_parameters') }} as months on hours.month = months.month
    inner join {{ ref('party_factors') }} as factors on hours.date = factors.date
    left join surpluses on hours.date = surpluses.date and hours.hour = surpluses.hour
    left join shortfalls on hours.date = shortfalls.date
    left join {{ source('inputs', 'exports') }} as exports on hours.date = exports.date and hours.hour = exports.hour
),

exported as (
    select
        *,
        exports_kwh * (spot_cop_kwh - pe_cop_kwh) as exports_cop
    from terms
)

select
    *,
    surplus_cop - exports_cop as dg_cop
from exported
