{# Arithmetic that gives the same bits whatever the row order or thread count. These are DuckDB functions, not
   Jinja macros, so that compiled SQL still reads like the formula. #}
{% macro create_functions() %}
-- Adding doubles depends on their order; adding decimals does not.
create or replace macro exact(x) as cast(x as decimal(38, 10));
create or replace macro exact_sum(x) as cast(sum(exact(x)) as double);
-- The same for hourly readings, whose contract keeps them small enough for a faster decimal.
create or replace macro metered_sum(x) as cast(sum(cast(x as decimal(18, 8))) as double);
-- Null, never infinity, when the divisor is zero.
create or replace macro ratio(x, y) as x / nullif(y, 0);
-- Rounding sheds float noise before a threshold or a sign is tested; adding zero turns -0 into 0.
create or replace macro round_price(x) as round(cast(x as double), 10) + 0;
create or replace macro round_energy(x) as round(cast(x as double), 6) + 0;
-- The one money type, and the one rounding: to the centavo, half to even.
create or replace macro cop(x) as cast(x as decimal(18, 2));
create or replace macro to_centavo(x) as cop(round_even(round(cast(x as double) * 100, 4), 0) / 100);
-- Months are text, 2024-12, which sorts in order.
create or replace macro month_of(day) as strftime(day, '%Y-%m');
create or replace macro first_day_of(month) as cast(month || '-01' as date);
create or replace macro add_months(month, n) as month_of(first_day_of(month) + to_months(cast(n as integer)));
create or replace macro charge_year_of(month, opening) as
add_months(month, -((cast(right(month, 2) as integer) - opening + 12) % 12));
{% endmacro %}
