"""A user's own SQL over the latest results and the inputs. It can read them, and nothing else."""

import re
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa

from data_contracts import TABLES
from python_assets.duck import Connection, connect, identifier, literal, parquet_scan
from python_assets.engine.sources import input_query
from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.results.stored_inputs import input_notices
from python_assets.results.view import ResultView
from python_assets.rules import Rules
from python_assets.rules.database import no_rows_sql
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import settled_months, table_path


@dataclass(frozen=True)
class Answer:
    rows: pa.Table
    notices: list[str]


def run_query(workspace: Workspace, rules: Rules, query: str) -> Answer:
    view = ResultView.open(workspace, rules, settled_months(workspace))
    built = [name for name in rules.models if view.months_with(name)]
    # Opening a table checks its hashes, so only those that the query names are opened; `show tables` gets them all.
    words = set(re.findall(r"\w+", query.lower()))
    wanted = words & {*built, *TABLES} or {*built, *TABLES}
    results = [name for name in built if name in wanted]
    with connect() as connection:
        files = _attach_results(connection, view, results) + _attach_inputs(connection, workspace, wanted)
        connection.execute(
            f"set allowed_paths = [{', '.join(literal(str(path)) for path in files)}];"
            "set enable_external_access = false; set lock_configuration = true"
        )
        try:
            _require_one_select(connection, query)
            rows = connection.sql(query).to_arrow_table()
        except duckdb.Error as error:
            raise InputError(f"The query failed: {error}", 'List the tables with `cxc sql "show tables"`.') from error

    named = [name for name in results if name in words]
    partial = [
        f"{name} is not built for {describe_months(view.months_without(name))}."
        for name in named
        if view.months_without(name)
    ]
    notices = [*view.notices(named), *partial] if named else []
    return Answer(rows, notices + input_notices(workspace, sorted(words)))


def _require_one_select(connection: Connection, query: str) -> None:
    if [statement.type for statement in connection.extract_statements(query)] != [duckdb.StatementType.SELECT]:
        raise InputError("cxc sql only reads: give it one SELECT. To write files, use `cxc export`.")


def _attach_results(connection: Connection, view: ResultView, names: list[str]) -> list[Path]:
    files = []
    for name in names:
        paths = [table_path(view.workspace, view.revisions[month], name) for month in view.months_with(name)]
        connection.execute(f"create view {identifier(name)} as select * from {parquet_scan(paths, by_name=True)}")
        files += paths
    return files


def _attach_inputs(connection: Connection, workspace: Workspace, wanted: set[str]) -> list[Path]:
    load, files = latest_load(workspace), []
    for table in (table for table in TABLES.values() if table.name in wanted):
        pieces = list(load.pieces.get(table.name, {}).values())
        query = input_query(workspace, table, pieces) if pieces else no_rows_sql(table)
        connection.execute(f"create view {identifier(table.name)} as {query}")
        files += [workspace.objects.path(piece.sha256) for piece in pieces]
    return files
