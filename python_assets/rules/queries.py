"""The SQL of the tables that the models start from, other than stored inputs."""

from collections.abc import Mapping, Sequence

from data_contracts import Table
from python_assets.duck import identifier, literal
from python_assets.rules.model import Rules, Seed
from python_assets.workspace.revisions import RunOptions

MONTHS, HOLIDAYS = "run.months", "run.holidays"
OPTION_COLUMNS = {"prefer_published": "boolean", "prefer_terms": "boolean", "through": "date"}
RUN_COLUMNS = {MONTHS: {"month": "varchar", **OPTION_COLUMNS}, HOLIDAYS: {"date": "date"}}


def given_tables(rules: Rules, months: Sequence[str], options: RunOptions) -> dict[str, str]:
    """The seeds and the run's own tables, by the names that `Model.reads` gives them."""
    chosen = [options.as_columns[name] for name in OPTION_COLUMNS]
    return {
        **{name: seed_sql(seed) for name, seed in rules.seeds.items()},
        MONTHS: seed_sql(Seed(RUN_COLUMNS[MONTHS], [[month, *chosen] for month in months])),
        HOLIDAYS: f"select cast(unnest(string_split({literal(','.join(rules.holidays))}, ',')) as date) as date",
    }


def seed_sql(seed: Seed) -> str:
    if not seed.rows:
        return _empty_sql(seed.columns)
    rows = ", ".join(f"({', '.join(map(literal, row))})" for row in seed.rows)
    typed = (f"cast(col{at} as {kind}) as {identifier(name)}" for at, (name, kind) in enumerate(seed.columns.items()))
    return f"select {', '.join(typed)} from (values {rows})"


def no_rows_sql(table: Table, more_columns: Mapping[str, str] | None = None) -> str:
    return _empty_sql({column.name: column.sql_type for column in table.columns} | dict(more_columns or {}))


def _empty_sql(types: Mapping[str, str]) -> str:
    return (
        f"select {', '.join(f'cast(null as {kind}) as {identifier(name)}' for name, kind in types.items())} where false"
    )
