-- Every line is rounded once. The hour's odd centavos go into its largest buyer's balance, so that it sums to zero.
with lines as (
    select month, date, hour, party, role, concept, exact_cop, false as takes_odd_centavos
    from {{ ref('party_lines') }}
    union all
    select month, date, hour, party, role, concept, exact_cop, false as takes_odd_centavos
    from {{ ref('unit_lines') }}
    union all
    select
        buyers.month,
        buyers.date,
        buyers.hour,
        buyers.agent as party,
        'buyer' as role,
        'balance' as concept,
        balances.balance_cop * buyers.buyer_share as exact_cop,
        buyers.is_largest_buyer as takes_odd_centavos
    from {{ ref('buyer_shares') }} as buyers
    inner join {{ ref('hourly_balances') }} as balances on buyers.date = balances.date and buyers.hour = balances.hour
),

remainders as (
    select date, hour, -sum(to_centavo(exact_cop)) as odd_centavos_cop from lines
    group by date, hour
),

terms as (
    select
        lines.month,
        lines.date,
        lines.hour,
        lines.party,
        lines.role,
        lines.concept,
        lines.exact_cop,
        months.is_reconstructed as provisional,
        cop(if(lines.takes_odd_centavos, remainders.odd_centavos_cop, 0)) as odd_centavos_cop
    from lines
    inner join remainders on lines.date = remainders.date and lines.hour = remainders.hour
    inner join {{ ref('month_parameters') }} as months on lines.month = months.month
),

rounded as (
    select
        *,
        cop(to_centavo(exact_cop) + odd_centavos_cop) as amount_cop
    from terms
)

select * from rounded
where amount_cop is distinct from 0
