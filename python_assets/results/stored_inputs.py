"""Stored inputs in their canonical columns, ready to be loaded again."""

from collections.abc import Iterable, Sequence

import pyarrow as pa

from data_contracts import TABLES, Table
from data_contracts.arrow import stored_schema
from python_assets.duck import connect, identifier
from python_assets.engine.input_queries import distinct_pieces, input_query, stored_scan
from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Piece, latest_load
from python_assets.workspace.revisions import Revision, read_revision


def input_rows(
    workspace: Workspace, table: Table, months: Sequence[str], number: int | None = None, in_force: bool = False
) -> pa.Table:
    """The rows now loaded, or those that revision `number` read. A table not stored by month is given whole.

    Every settlement version is given, unless `in_force` asks for only the one that a run reads.
    """
    pieces = _pieces(workspace, table, months, number)
    names = table.column_names if any(piece.versions for piece in pieces) else [field.name for field in table.fields]
    scan, order = stored_scan(workspace, table, pieces), ""
    if in_force and any(piece.versions for piece in pieces):
        caps = {read_revision(workspace, month, number).options.up_to_version for month in months} if number else {None}
        if len(caps) > 1:
            raise InputError(f"Revision {number} of these months read different versions. Ask for one month at a time.")
        scan = f"({input_query(workspace, table, pieces, caps.pop())})"
        order = f" order by {', '.join(f'{identifier(name)} nulls first' for name in table.key or names)}"
    with connect() as connection:
        return connection.sql(f"select {', '.join(map(identifier, names))} from {scan}{order}").to_arrow_table()


def _pieces(workspace: Workspace, table: Table, months: Sequence[str], number: int | None) -> list[Piece]:
    workspace.require_scenario()
    found: list[Piece | None]
    if number is None:
        load = latest_load(workspace)
        found = [load.piece(table, month) for month in months]
    else:
        found = [read_revision(workspace, month, number).inputs.get(table.name) for month in months]
    pieces = distinct_pieces(found)
    if not pieces:
        raise InputError(f"{table.name} is not loaded for {describe_months(months)}. Load it with `cxc load PATH`.")
    if len(pieces) > 1 and not table.stored_by_month:
        raise InputError(
            f"Revision {number} of these months read different states of {table.name}. Ask for one month at a time."
        )
    return pieces


def version_notices(name: str, rows: pa.Table, option: str = "--in-force") -> list[str]:
    """Warns if the rows hold several versions of a day or a month, as a sum over them would be wrong."""
    if name not in TABLES or "version" not in rows.column_names:
        return []
    counts = rows.group_by(TABLES[name].period_scope).aggregate([("version", "count_distinct")])
    if (most := max(counts["version_count_distinct"].to_pylist(), default=0)) < 2:
        return []
    return [
        f"{name} holds up to {most} settlement versions of the same figures, and all are given here. Runs and SQL "
        f"use only the latest. For just those rows, give {option}."
    ]


def rows_in_force(
    workspace: Workspace, table: Table, piece: Piece | None, up_to_version: str | None = None
) -> pa.Table:
    """The rows that a run reads, each with its file and line."""
    if piece is None:
        return stored_schema(table).empty_table()
    with connect() as connection:
        return connection.sql(input_query(workspace, table, [piece], up_to_version)).to_arrow_table()


def rows_read_by(workspace: Workspace, revision: Revision, table: str) -> pa.Table:
    """The rows of an input that the revision was built from."""
    return rows_in_force(workspace, TABLES[table], revision.inputs.get(table), revision.options.up_to_version)


def synthetic_inputs(workspace: Workspace, tables: Iterable[str]) -> list[str]:
    pieces = latest_load(workspace).pieces
    return [name for name in tables if any(piece.synthetic for piece in pieces.get(name, {}).values())]


def input_notices(workspace: Workspace, tables: Iterable[str]) -> list[str]:
    inputs, notices = [name for name in tables if name in TABLES], []
    if inputs and workspace.scenario:
        notices.append(f"{', '.join(inputs)}: as loaded, without the overrides of scenario {workspace.scenario}.")
    if inputs and (synthetic := synthetic_inputs(workspace, inputs)):
        notices.append(f"SYNTHETIC ({', '.join(synthetic)}): some or all rows are the sample market's, not XM's.")
    return notices
