"""A scratch database in which the compiled models run."""

from collections.abc import Mapping, Sequence
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, Self

from data_contracts import TABLES, Table
from python_assets.duck import connect, identifier, literal
from python_assets.rules.model import Model, Rules

if TYPE_CHECKING:
    import pyarrow as pa


class RuleDatabase:
    """Holds the seeds, months and inputs. `inputs` gives each supplied table's query; the rest are empty."""

    def __init__(
        self,
        rules: Rules,
        months: Sequence[str],
        inputs: Mapping[str, str] | None = None,
        *,
        prefer_published: bool = False,
    ) -> None:
        self.connection = connect()
        statements = [
            rules.functions_sql.strip().removesuffix(";"),
            "create schema inputs",
            "create schema run",
            *_table_sql(
                "run.months",
                {"month": "varchar", "prefer_published": "boolean"},
                [[month, str(prefer_published)] for month in months],
            ),
            f"create table run.holidays as select cast(unnest(string_split({literal(','.join(rules.holidays))}, ','))"
            " as date) as date",
        ]
        for name, seed in rules.seeds.items():
            statements += _table_sql(identifier(name), seed.columns, seed.rows)
        for table in TABLES.values():
            query = (inputs or {}).get(table.name) or no_rows_sql(table)
            statements.append(f"create view inputs.{identifier(table.name)} as {query}")
        self.connection.execute(";\n".join(statements))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.connection.close()

    def build(self, model: Model) -> None:
        name = identifier(model.name)
        if model.function:
            arguments = {table: self.arrow(f"select * from {identifier(table)}") for table in model.reads}
            self.connection.register("solved", resolve_name(model.function)(**arguments))
            self.connection.execute(f"create table {name} as select * from solved")
            self.connection.unregister("solved")
        else:
            self.connection.execute(f"create {'view' if model.is_view else 'table'} {name} as\n{model.sql}")

    def column_types(self, name: str) -> dict[str, str]:
        return {row[0]: row[1] for row in self.connection.execute(f"describe {identifier(name)}").fetchall()}

    def arrow(self, query: str) -> "pa.Table":
        return self.connection.sql(query).to_arrow_table()

    def records(self, query: str) -> list[dict[str, Any]]:
        cursor = self.connection.execute(query)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def no_rows_sql(table: Table) -> str:
    columns = ", ".join(f"cast(null as {column.sql_type}) as {identifier(column.name)}" for column in table.columns)
    return f"select {columns} where false"


def _table_sql(name: str, columns: Mapping[str, str], rows: Sequence[Sequence[str | None]]) -> list[str]:
    create = f"create table {name} ({', '.join(f'{identifier(column)} {kind}' for column, kind in columns.items())})"
    values = ", ".join(f"({', '.join(map(literal, row))})" for row in rows)
    return [create, f"insert into {name} values {values}"] if rows else [create]
