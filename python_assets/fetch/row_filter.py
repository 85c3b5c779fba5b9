"""Chooses the rows of the answers that a fetch may store.

Rows of days that were not asked for are dropped. So are unversioned rows that would replace versioned ones and, where
the series' settings say so, rows that would replace the user's own or that fall in a month with assignments.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES, Table
from data_contracts.arrow import stored_schema
from python_assets.fetch.download import Portion
from python_assets.fetch.queries import FILE_NAME
from python_assets.ingestion.common.layout_declarations import Extract, Shape
from python_assets.ingestion.common.row_matching import found_in, is_null
from python_assets.ingestion.common.typed_rows import end_of, with_column
from python_assets.ingestion.step6_store.writing import read_piece
from python_assets.months import day_runs, days_of, month_of
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, partition_of


@dataclass
class Filtered:
    """What the filter found in one portion."""

    days: set[date] | None = None  # the days that have a figure; None unless its table is kept by day
    settled: set[date] = field(default_factory=set)  # days left out, because their stored rows have a version
    own: bool = False  # some rows were left out, because the user loaded their own
    assigned: bool = False  # some rows were left out, because their month has assignments


@dataclass
class RowFilter:
    """The loader calls `takes` and `kept_rows`, as `LoadOptions.row_filter`."""

    workspace: Workspace
    load: Load
    portions: Sequence[Portion]
    filtered: dict[Portion, Filtered] = field(default_factory=dict)

    def takes(self, path: Path, extract: Extract) -> bool:
        return self._portion(path, extract) is not None

    def kept_rows(self, path: Path, extract: Extract, rows: pa.Table) -> pa.Table:
        if (portion := self._portion(path, extract)) is None or extract.table not in TABLES:
            return rows
        table, filtered = TABLES[extract.table], self.filtered.setdefault(portion, Filtered())
        if portion.query.source.is_dated:
            rows = rows.filter(_within(table, extract, rows, portion.asked))
        if table.period_column == "date":
            filtered.days = (filtered.days or set()) | _days(rows)
        if portion.series.only_without_assignments:
            assigned = [day for day in portion.asked if self.load.supplies("oef_assignments", month_of(day))]
            dropped = _within(table, extract, rows, assigned)
            filtered.assigned |= bool(dropped.any())
            rows = rows.filter(~dropped)
        if portion.series.own_rows_stay:
            dropped = self._would_replace_own(table, extract, rows, portion)
            filtered.own |= bool(dropped.any())
            rows = rows.filter(~dropped)
        if table.period_column and rows["version"].null_count:
            dropped = self._would_replace_versioned(table, extract, rows, portion)
            filtered.settled |= portion.asked & _days_of_rows(table, rows.filter(dropped))
            rows = rows.filter(~dropped)
        return rows

    def _portion(self, path: Path, extract: Extract) -> Portion | None:
        for portion in self.portions:
            targets = portion.series.targets(portion.name)
            if portion.path == path and (not targets or {extract.table, extract.variable} & set(targets)):
                return portion
        return None

    def _would_replace_own(self, table: Table, extract: Extract, rows: pa.Table, portion: Portion) -> np.ndarray:
        own = _not_fetched(self._stored(table, portion))
        if table.period_column:
            return _on_days_of(table, extract, rows, own.filter(is_null(own, "version")))
        dropped = np.zeros(len(rows), dtype=bool)
        for period in own.to_pylist():
            same_plant = pc.equal(rows["plant"], period["plant"]).fill_null(False).to_numpy()
            dropped |= same_plant & _overlaps(
                rows["valid_from"], rows["valid_to"], period["valid_from"], end_of(period)
            )
        return dropped

    def _would_replace_versioned(self, table: Table, extract: Extract, rows: pa.Table, portion: Portion) -> np.ndarray:
        stored = self._stored(table, portion)
        if extract.half:  # the answer gives one of a row's two figures, and a fetched row's version is the other's
            stored = _not_fetched(stored.filter(pc.greater(stored[extract.half.column], 0)))
        return np.asarray(
            is_null(rows, "version") & _on_days_of(table, extract, rows, stored.filter(~is_null(stored, "version")))
        )

    def _stored(self, table: Table, portion: Portion) -> pa.Table:
        partitions = {partition_of(table, month_of(day)) for day in portion.asked}
        pieces = [piece for name, piece in self.load.pieces.get(table.name, {}).items() if name in partitions]
        read = [rows for piece in pieces if (rows := read_piece(self.workspace, table, piece)) is not None]
        return pa.concat_tables([stored_schema(table).empty_table(), *read])


def _within(table: Table, extract: Extract, rows: pa.Table, days: Iterable[date]) -> np.ndarray:
    """Which rows fall on these days. A row without a date counts too, so that the loader gets to refuse it."""
    if table.period_column == "month":
        months = pa.array({None, *map(month_of, days)}, pa.string())
        return np.asarray(pc.is_in(rows["month"], months).to_numpy(), dtype=bool)
    last = table.period_column or "valid_to"
    first = table.period_column or ("valid_to" if extract.shape is Shape.SNAPSHOTS else "valid_from")
    inside = is_null(rows, first)
    for run in day_runs(days):
        inside = inside | _overlaps(rows[first], rows[last], run[0], run[-1])
    return inside


def _overlaps(starts: pa.ChunkedArray, ends: pa.ChunkedArray, first: date, last: date) -> np.ndarray:
    overlaps = pc.and_(pc.less_equal(starts, last), pc.greater_equal(ends, first).fill_null(True))
    return np.asarray(overlaps.fill_null(False).to_numpy(), dtype=bool)


def _on_days_of(table: Table, extract: Extract, rows: pa.Table, stored: pa.Table) -> np.ndarray:
    if extract.shape is Shape.DAILY_COPIES and table.period_column == "date":
        rows = with_column(rows, "date", pc.floor_temporal(rows["date"], unit="month"))
    return found_in(rows, stored, table.period_scope)


def _not_fetched(stored: pa.Table) -> pa.Table:
    return stored.filter(pc.invert(pc.match_substring_regex(stored["source_file"], f"^{FILE_NAME.pattern}$")))


def _days(rows: pa.Table) -> set[date]:
    return set(rows["date"].unique().drop_null().to_pylist())


def _days_of_rows(table: Table, rows: pa.Table) -> set[date]:
    if table.period_column == "date":
        return _days(rows)
    return {day for month in rows["month"].unique().drop_null().to_pylist() for day in days_of(month)}
