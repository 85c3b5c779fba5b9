"""Stored inputs in their canonical columns, ready to be loaded again."""

from collections.abc import Iterable, Sequence

import pyarrow as pa

from data_contracts import TABLES, Table
from python_assets.duck import connect, identifier, parquet_scan
from python_assets.errors import InputError
from python_assets.months import describe_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Piece, latest_load, piece_path
from python_assets.workspace.revisions import read_revision


def input_rows(workspace: Workspace, table: Table, months: Sequence[str], number: int | None = None) -> pa.Table:
    """As now loaded, or as the revisions of this number read them. A long-lived table is given whole."""
    workspace.require_scenario()
    found: list[Piece | None]
    if number is None:
        load = latest_load(workspace)
        found = [load.piece(table, month) for month in months]
    else:
        found = [read_revision(workspace, month, number).inputs.get(table.name) for month in months]
    pieces = list({piece.sha256: piece for piece in found if piece}.values())
    if not pieces:
        raise InputError(f"{table.name} is not loaded for {describe_months(months)}. Load it with `cxc load PATH`.")
    if len(pieces) > 1 and not table.stored_by_month:
        raise InputError(
            f"Revision {number} of these months read different states of {table.name}. Ask for one month at a time."
        )
    names = table.column_names if any(piece.versions for piece in pieces) else [field.name for field in table.fields]
    scan = parquet_scan(piece_path(workspace, table.name, piece) for piece in pieces)
    with connect() as connection:
        return connection.sql(f"select {', '.join(map(identifier, names))} from {scan}").to_arrow_table()


def input_notices(workspace: Workspace, tables: Iterable[str]) -> list[str]:
    inputs = [name for name in tables if name in TABLES]
    if not (workspace.scenario and inputs):
        return []
    return [f"{', '.join(inputs)}: as loaded, without the overrides of scenario {workspace.scenario}."]
