"""A scratch database in which the compiled models run."""

from collections.abc import Mapping, Sequence
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, Self

from data_contracts import TABLES
from python_assets.duck import connect, identifier, qualified
from python_assets.rules.model import Model, Rules
from python_assets.rules.queries import given_tables, no_rows_sql
from python_assets.workspace.revisions import RunOptions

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
        options: RunOptions | None = None,
        in_memory: Mapping[str, "pa.Table"] | None = None,  # by the names that the queries give them
        threads: int | None = None,
    ) -> None:
        self.connection = connect(threads)
        for name, rows in (in_memory or {}).items():
            self.connection.register(name, rows)
        statements = [rules.functions_sql.strip().removesuffix(";"), "create schema inputs", "create schema run"]
        for name, query in given_tables(rules, months, options or RunOptions()).items():
            statements.append(f"create table {qualified(name)} as {query}")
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
