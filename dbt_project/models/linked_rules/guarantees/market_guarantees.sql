-- CREG 140/2017 and 101 066/2024 art. 10; CREG 101 097/2026 art. 9: the terms that hang on the scarcity prices.
with exceeded as (
    select date, party from {{ ref('party_deviations') }}
    where role = 'generator' and ddoef_kwh > 0
    union
    select date, agent as party from {{ ref('unit_deviations') }}
    where ddoef_kwh > 0
),

deviations as (
    select
        lines.month,
        lines.party as agent,
        if(lines.concept = 'surplus', 'VDOEF', 'CDOEF') as term,
        if(lines.concept = 'surplus', lines.amount_cop, -lines.amount_cop) as value_cop,
        lines.provisional
    from {{ ref('liquidation') }} as lines
    inner join {{ ref('month_parameters') }} as months on lines.month = months.month
    left join exceeded on lines.date = exceeded.date and lines.party = exceeded.party
    where
        months.has_pme
        and (
            lines.concept in ('shortfall', 'uncovered_demand')
            or (lines.concept = 'surplus' and lines.role = 'generator' and exceeded.party is not null)
        )
)

select month, agent, 'VEB' as term, covers_from, period, veb_cop as value_cop, false as provisional
from {{ ref('spot_exposures') }}
union all
select month, agent, term, null as covers_from, null as period, cop(sum(value_cop)) as value_cop, provisional
from deviations
group by month, agent, term, provisional
