"""Stored inputs as the models see them: each day in its latest settlement version."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import pyarrow.parquet as pq

from data_contracts import TABLES, Table
from data_contracts.versions import version_rank
from python_assets.duck import identifier, literal, parquet_scan
from python_assets.rules import Rules
from python_assets.rules.database import RuleDatabase, no_rows_sql
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, Piece, piece_path
from python_assets.workspace.revisions import RunOptions

Pieces = Mapping[str, Sequence[Piece]]  # by input table


def pieces_of(load: Load, tables: Iterable[str], months: Sequence[str]) -> dict[str, list[Piece]]:
    found = {name: [load.piece(TABLES[name], month) for month in months] for name in tables}
    return {name: list({piece.sha256: piece for piece in pieces if piece}.values()) for name, pieces in found.items()}


def open_database(
    workspace: Workspace, rules: Rules, months: Sequence[str], pieces: Pieces, options: RunOptions
) -> RuleDatabase:
    inputs = {
        name: input_query(workspace, TABLES[name], stored, options.up_to_version)
        for name, stored in pieces.items()
        if stored
    }
    return RuleDatabase(rules, months, inputs, prefer_published=options.prefer_published)


def input_query(workspace: Workspace, table: Table, pieces: Sequence[Piece], up_to_version: str | None = None) -> str:
    """The rows in force, with the file and line that each came from."""
    scan = _scan(table, [piece_path(workspace, table.name, piece) for piece in pieces])
    versions = sorted({version for piece in pieces for version in piece.versions})
    if not versions or (up_to_version is None and all(len(piece.versions) <= 1 for piece in pieces)):
        return f"select * from {scan}"

    ranks = {version: version_rank(version) or 0 for version in versions}
    rank = f"case version {' '.join(f'when {literal(name)} then {rank}' for name, rank in ranks.items())} else 0 end"
    cap = version_rank(up_to_version) if up_to_version else max(ranks.values())
    period = ", ".join(identifier(name) for name in (table.period_column, table.replaces_per) if name)
    return f"select * from {scan} where {rank} <= {cap} qualify {rank} = max({rank}) over (partition by {period})"


def _scan(table: Table, paths: Sequence[Path]) -> str:
    """A column that the contract has gained since a piece was loaded is empty in it."""
    columns = {column.name for column in table.columns}
    if all(columns.issubset(pq.read_metadata(path).schema.names) for path in paths):
        return parquet_scan(paths)
    return f"(select * from {parquet_scan(paths, by_name=True)} union all by name {no_rows_sql(table)})"


def versions_used(database: RuleDatabase, pieces: Pieces) -> dict[str, dict[str, list[str]]]:
    """By month, then by input table."""
    used: dict[str, dict[str, list[str]]] = {}
    for name, stored in pieces.items():
        if any(piece.versions for piece in stored):
            month = "month_of(date)" if TABLES[name].period_column == "date" else "month"
            query = (
                f"select distinct {month} as month, version from inputs.{identifier(name)} where version is not null"
            )
            for row in sorted(database.records(query), key=lambda row: version_rank(row["version"]) or 0):
                used.setdefault(row["month"], {}).setdefault(name, []).append(row["version"])
    return used
