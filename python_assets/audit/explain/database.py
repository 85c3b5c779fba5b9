"""One revision's tables, in a connection that can reach no file."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

import duckdb

from data_contracts import TABLES
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.duck import connect, identifier, literal, parquet_scan, qualified
from python_assets.engine.input_queries import input_query
from python_assets.errors import WorkspaceError
from python_assets.rules.model import INPUT_PREFIX, Rules
from python_assets.rules.queries import given_tables, no_rows_sql
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision, table_path


class RevisionDatabase:
    """The SQL comes from the revision's stored rules, which may be another person's. Tables open on first use."""

    def __init__(self, workspace: Workspace, revision: Revision, rules: Rules) -> None:
        self.workspace, self.revision, self.rules = workspace, revision, rules
        self._opened: set[str] = set()
        self._connection, self._reader = connect(), connect()
        self._connection.execute(
            "create schema inputs; create schema run; set threads = 1;"
            "set enable_external_access = false; set lock_configuration = true"
        )
        self.create(rules.functions_sql)

    def close(self) -> None:
        self._connection.close()
        self._reader.close()

    def create(self, sql: str) -> None:
        for statement in self._statements(sql, duckdb.StatementType.CREATE):
            self._connection.execute(statement)

    def fetch(self, sql: str) -> list[tuple[Any, ...]]:
        return self._connection.execute(self._statements(sql, duckdb.StatementType.SELECT)[0]).fetchall()

    def open(self, name: str) -> str:
        """Makes the table readable, and returns its name in SQL."""
        quoted = qualified(name)
        if name not in self._opened:
            self._opened.add(name)
            self.create(f"create view {quoted} as {self._query(name)}")
        return quoted

    def _query(self, name: str) -> str:
        revision = self.revision
        if name in revision.tables:
            return self._copied_in(f"select * from {parquet_scan([table_path(self.workspace, revision, name)])}")
        if model := self.rules.models.get(name):
            if model.kept or model.function or any(table in revision.not_supplied for table in model.requires):
                return model.emptied().sql  # skipped, for want of its inputs
            for source in model.reads:
                self.open(source)
            return f"select {', '.join(identifier(column.name) for column in model.columns)} from (\n{model.sql}\n)"
        if given := given_tables(self.rules, [revision.month], revision.options).get(name):
            return given
        table = TABLES[name.removeprefix(INPUT_PREFIX)]
        if pieces := list(revision.as_load().pieces.get(table.name, {}).values()):
            return self._copied_in(input_query(self.workspace, table, pieces, revision.options.up_to_version))
        return no_rows_sql(table, ORIGIN_COLUMNS)

    def _copied_in(self, query: str) -> str:
        """Copies the rows in from a second connection: if this one could read the file, it could overwrite it."""
        name = f"stored_{len(self._opened)}"
        self._connection.from_arrow(self._reader.sql(query).to_arrow_table()).create(name)
        return f"select * from {name}"

    def _statements(self, sql: str, allowed: duckdb.StatementType) -> list[duckdb.Statement]:
        statements = self._connection.extract_statements(sql)
        if any(statement.type != allowed for statement in statements):
            raise WorkspaceError(
                f"The rules stored with {self.revision.month}, revision {self.revision.number}, hold SQL that does "
                "more than read. They were not run. Check the revision with `cxc verify`."
            )
        return statements


def exact_literal(value: Any) -> str:
    """SQL that gives exactly this value, with its type."""
    if value is None or isinstance(value, str):
        return literal(value)
    if isinstance(value, float):
        return f"cast('{value!r}' as double)"
    if isinstance(value, bool | int | Decimal):
        return f"({value:f})" if isinstance(value, Decimal) else f"({value})"
    if isinstance(value, timedelta):
        return f"to_seconds({value.total_seconds()})"
    if isinstance(value, list):
        return f"[{', '.join(map(exact_literal, value))}]"
    kind = {datetime: "timestamp", date: "date", time: "time"}[type(value)]
    return f"{kind} '{value}'"
