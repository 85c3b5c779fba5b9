"""Stored inputs as the models see them: each day in its latest settlement version."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pyarrow.parquet as pq

from data_contracts import TABLES, Table
from data_contracts.versions import version_order, version_rank
from python_assets.duck import identifier, literal, parquet_scan
from python_assets.rules import Rules
from python_assets.rules.database import RuleDatabase
from python_assets.rules.queries import no_rows_sql
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, Piece, piece_path
from python_assets.workspace.revisions import RunOptions

ROWS_PER_THREAD = 1_000_000  # with fewer, sharing the queries among threads costs more than it saves

Pieces = Mapping[str, Sequence[Piece]]  # by input table


def pieces_of(load: Load, tables: Iterable[str], months: Sequence[str], options: RunOptions) -> dict[str, list[Piece]]:
    return {
        name: distinct_pieces(load.piece(TABLES[name], month) for month in options.months_read(name, months))
        for name in tables
    }


def distinct_pieces(pieces: Iterable[Piece | None]) -> list[Piece]:
    return list({piece.sha256: piece for piece in pieces if piece}.values())


def open_database(
    workspace: Workspace,
    rules: Rules,
    months: Sequence[str],
    pieces: Pieces,
    options: RunOptions,
    cores: int | None = None,
) -> RuleDatabase:
    """It uses at most so many `cores`; by default, all."""
    inputs = {
        name: input_query(workspace, TABLES[name], stored, options.up_to_version)
        for name, stored in pieces.items()
        if stored
    }
    rows = sum(piece.rows for stored in pieces.values() for piece in stored)
    threads = min(cores or os.cpu_count() or 1, 1 + rows // ROWS_PER_THREAD)
    return RuleDatabase(rules, months, inputs, options=options, threads=threads)


def input_query(workspace: Workspace, table: Table, pieces: Sequence[Piece], up_to_version: str | None = None) -> str:
    """The rows in force, with the file and line that each came from."""
    scan, versions = stored_scan(workspace, table, pieces), _versions(pieces)
    if not versions or (up_to_version is None and all(len(piece.versions) <= 1 for piece in pieces)):
        return f"select * from {scan}"
    return latest_versions_query(table, scan, versions, up_to_version)


def latest_versions_query(
    table: Table, relation: str, versions: Sequence[str], up_to_version: str | None = None
) -> str:
    """`versions` must list every version that the relation holds."""
    rank, period = _rank_sql(versions), ", ".join(map(identifier, table.period_scope))
    allowed = f"{rank} <= {version_rank(up_to_version)}" if up_to_version else "true"
    return f"select * from {relation} where {allowed} qualify {rank} = max({rank}) over (partition by {period})"


def _versions(pieces: Sequence[Piece]) -> list[str]:
    return sorted({version for piece in pieces for version in piece.versions})


def _rank_sql(versions: Sequence[str]) -> str:
    cases = " ".join(f"when {literal(name)} then {version_order(name)}" for name in versions)
    return f"case version {cases} else 0 end" if versions else "0"


def stored_scan(workspace: Workspace, table: Table, pieces: Sequence[Piece]) -> str:
    """The rows of every version. A column that was added to the contract after a piece was loaded reads as empty."""
    paths = [piece_path(workspace, table.name, piece) for piece in pieces]
    if all(set(table.column_names).issubset(pq.read_metadata(path).schema.names) for path in paths):
        return parquet_scan(paths)
    return f"(select * from {parquet_scan(paths, by_name=True)} union all by name {no_rows_sql(table)})"


def versions_used(database: RuleDatabase, pieces: Pieces) -> dict[str, dict[str, list[str]]]:
    """By month, then by input table."""
    used: dict[str, dict[str, list[str]]] = {}
    for name, stored in pieces.items():
        if any(piece.versions for piece in stored):
            month = _month_sql(TABLES[name])
            query = (
                f"select distinct {month} as month, version from inputs.{identifier(name)} where version is not null"
            )
            for row in sorted(database.records(query), key=lambda row: version_order(row["version"])):
                used.setdefault(row["month"], {}).setdefault(name, []).append(row["version"])
    return used


def beyond_the_cap(
    workspace: Workspace, database: RuleDatabase, pieces: Pieces, up_to_version: str
) -> list[dict[str, Any]]:
    """The days and months that --up-to-version leaves with no rows, in the form of a gap check's rows."""
    problem, rows = f"rows are held only in versions after {up_to_version}, and are left out", []
    for name, stored in pieces.items():
        if versions := _versions(stored):
            table = TABLES[name]
            day = "date" if table.period_column == "date" else "null"
            rows += database.records(
                f"select {_month_sql(table)} as month, {literal(name)} as input, {literal(problem)} as problem, "
                f"{table.replaces_per or 'null'} as subject, {day} as date "
                f"from {stored_scan(workspace, table, stored)} group by all "
                f"having min({_rank_sql(versions)}) > {version_rank(up_to_version)}"
            )
    return rows


def _month_sql(table: Table) -> str:
    return "month_of(date)" if table.period_column == "date" else "month"
