{{ config(meta={'guards': 'liquidation'}) }}
-- Rounding leaves over at most half a centavo for each line that could arise in the hour.
with parties as (
    select date, hour from {{ ref('party_lines') }}
    union all
    select date, hour from {{ ref('unit_lines') }}
    union all
    select date, hour from {{ ref('buyer_shares') }}
),

counted as (
    select date, hour, count(*) as line_count from parties
    group by date, hour
)

select liquidation.month, liquidation.date, liquidation.hour, liquidation.odd_centavos_cop
from {{ ref('liquidation') }} as liquidation
inner join counted on liquidation.date = counted.date and liquidation.hour = counted.hour
where abs(liquidation.odd_centavos_cop) > 0.005 * counted.line_count
