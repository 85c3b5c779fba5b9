"""Tables with two figures that XM publishes apart, such as contracted and verified DDV.

A row that gives only one of them is a *half*. Its other figure stays empty until it is joined to the stored rows.
"""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Kind, Table
from data_contracts.versions import version_order
from python_assets.ingestion.common.problems import Log
from python_assets.ingestion.common.row_matching import found_in, is_null, run_starts, sorted_by
from python_assets.ingestion.common.typed_rows import SOURCE, Source, declared, with_column

Versions = dict[str | None, pa.Table]  # one figure's rows of one day


def is_half(table: Table, rows: pa.Table, sources: Sequence[Source]) -> np.ndarray:
    """For each row, whether it is a half. It is not if a mapping has filled in the other figure."""
    half = declared(rows, sources, lambda extract: extract.half)
    return half & np.any([is_null(rows, name) for name in _figures(table)], axis=0) if half.any() else half


def apart(table: Table, rows: pa.Table, sources: Sequence[Source]) -> list[pa.Table]:
    """Splits the rows into whole ones and the halves of each figure, as repeated keys matter only within each group."""
    if not (half := is_half(table, rows, sources)).any():
        return [rows]
    first = is_null(rows, _figures(table)[0])
    return [rows.filter(mask) for mask in (~half, half & first, half & ~first) if mask.any()]


def with_zeros(table: Table, rows: pa.Table, sources: Sequence[Source]) -> pa.Table:
    """Fills the missing figure of each half with zero, so that the suite does not refuse it as empty."""
    if (half := is_half(table, rows, sources)).any():
        for name in _figures(table):
            rows = with_column(rows, name, pc.if_else(half, rows[name].fill_null(0), rows[name]))
    return rows


def warn_if_alone(table: Table, stored: pa.Table, halves: pa.Table, sources: Sequence[Source], log: Log) -> None:
    for given, other in (_figures(table), _figures(table)[::-1]):
        if halves[other].null_count < len(halves) or _any_above_zero(stored[other]):
            continue
        source = sources[halves[SOURCE][0].as_py()]
        may_stand_alone = source.extract and source.extract.half and source.extract.half.may_stand_alone
        if _any_above_zero(halves[given]) and not may_stand_alone:
            text = f"it gives {table.name}.{given}, but nothing gives {other}, which is zero until it is loaded."
            log.warnings.add(source.label, text)


def joined(table: Table, stored: pa.Table, halves: pa.Table, merge: bool) -> pa.Table:
    """Every version of the halves' days, each with both figures. `stored` holds only those days."""
    figures, parts = _figures(table), []
    sides = [(_by_day(table, stored, name), _by_day(table, halves, name)) for name in figures]
    for day in halves["date"].unique().drop_null().to_pylist():
        versions: set[str | None] = {
            version for side in sides for days in side for version in days.get(day, ()) if version
        }
        for version in versions or {None}:
            for old, new in sides:
                for rows in _in_version(table, old.get(day, {}), new.get(day, {}), version, merge):
                    parts.append(with_column(rows, "version", pa.repeat(pa.scalar(version, pa.string()), len(rows))))
    rows, codes = sorted_by(pa.concat_tables(parts), table.versioned_key)
    starts = np.flatnonzero(run_starts(codes))
    values = {name: rows[name].fill_null(0).to_numpy() for name in figures}
    # A joined row keeps the file and line of its larger figure.
    whole = rows.take(np.lexsort((-np.maximum(*values.values()), codes))[starts])
    for name, own in values.items():
        whole = with_column(whole, name, pa.array(np.add.reduceat(own, starts)))
    # XM lists zeros for plants that have left the market. A zero matters only beside another version's figure.
    counting = whole.filter(np.any([whole[name].to_numpy() != 0 for name in figures], axis=0))
    return whole.filter(found_in(whole, counting, table.key))


def _in_version(table: Table, old: Versions, new: Versions, version: str | None, merge: bool) -> list[pa.Table]:
    """One figure's rows for a version. Unversioned rows serve every version, and the latest stored fills any gap."""
    latest = max(old, key=version_order, default=None)
    kept, given = old.get(version if version in old else latest), new.get(version if version in new else None)
    if given is None:
        return [] if kept is None else [kept]
    return [given, kept.filter(~found_in(kept, given, table.key))] if merge and kept is not None else [given]


def _by_day(table: Table, rows: pa.Table, figure: str) -> dict[date, Versions]:
    rows = rows.filter(rows[figure].is_valid())
    for other in set(_figures(table)) - {figure}:
        rows = with_column(rows, other, pa.nulls(len(rows), pa.float64()))
    rows, codes = sorted_by(rows, ["date", "version"])
    starts = [*np.flatnonzero(run_starts(codes)), len(rows)]
    days: dict[date, Versions] = {}
    for start, end in pairwise(starts):
        days.setdefault(rows["date"][start].as_py(), {})[rows["version"][start].as_py()] = rows[start:end]
    return days


def _figures(table: Table) -> list[str]:
    return [column.name for column in table.fields if column.kind is Kind.NUMBER]


def _any_above_zero(values: pa.ChunkedArray) -> bool:
    return bool(pc.any(pc.greater(values, 0)).as_py())
