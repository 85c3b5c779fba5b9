"""Rows that share a key: merged if they differ only by blanks or in precision, else refused."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from data_contracts import Kind, Table
from python_assets.ingestion.common.precision import coarseness, same_figure
from python_assets.ingestion.common.problems import Log, describe_key, quoted
from python_assets.ingestion.common.row_matching import (
    found_in,
    is_null,
    key_codes,
    run_starts,
    sorted_by,
    stored_order,
)
from python_assets.ingestion.common.typed_rows import (
    LINE,
    SOURCE,
    UNREADABLE,
    Source,
    declared,
    first_in_each_file,
    row_at,
    with_column,
)
from python_assets.ingestion.step5_check import paired_figures


def merge_repeats(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """The rows in stored order. Those that conflict are logged and left, so that each is still checked."""
    rows, codes = sorted_by(rows, stored_order(table))
    repeats = ~run_starts(codes)
    if not repeats.any():
        return rows
    if not table.key:
        _warn_of_copies(rows, repeats, sources, log)
        return rows
    broken = _has_broken_key(table, rows)
    repeats &= ~(broken | np.roll(broken, 1))
    starts, group = np.flatnonzero(~repeats), np.cumsum(~repeats) - 1
    own = np.arange(len(rows))
    in_conflict, in_other_precision = np.zeros((2, len(starts)), dtype=bool)
    givers = {}  # by column: the row whose value each row's group takes
    for name in (name for name in table.column_names if name not in table.versioned_key):
        filled = ~is_null(rows, name)
        first_filled = np.minimum.reduceat(np.where(filled, own, len(rows)), starts)[group]
        giver = givers[name] = np.where(first_filled < len(rows), first_filled, own)
        values = key_codes(rows, [name])
        conflicts = np.flatnonzero(filled & (values != values[giver]))
        if len(conflicts) and table.column(name).kind is Kind.NUMBER:
            figures = rows[name].to_numpy()
            same = same_figure(figures[conflicts], figures[giver[conflicts]])
            in_other_precision[group[conflicts[same]]], conflicts = True, conflicts[~same]
            if same.any():
                givers[name] = np.lexsort((figures, coarseness(figures), ~filled, group))[starts][group]
        in_conflict[group[conflicts]] = True
        for index, count in first_in_each_file(rows, conflicts):
            _refuse(table, name, row_at(rows, index), row_at(rows, giver[index]), count, sources, log)
    merged = ~in_conflict[group]
    # A file that repeats figures in another precision is another download of the same data, and draws no warning.
    files = rows[SOURCE].to_numpy()
    other_download = np.isin(files, files[repeats & in_other_precision[group]])
    for index, count in first_in_each_file(rows, np.flatnonzero(repeats & merged & ~other_download)):
        row, first = row_at(rows, index), row_at(rows, starts[group[index]])
        text = f"it repeats {place_of(first, row, sources)} ({describe_key(table.versioned_key, row)}), and was merged."
        log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "repeat", count)
    # The fullest row of each group stands for it, so that its file and line show the values.
    blanks = np.sum([is_null(rows, name) for name in givers], axis=0)
    values_not_given = np.sum([giver != own for giver in givers.values()], axis=0)
    kept = ~merged
    kept[np.lexsort(np.broadcast_arrays(values_not_given, blanks, group))[starts]] = True
    for name, giver in givers.items():
        rows = with_column(rows, name, rows[name].take(np.where(merged, giver, own)))
    return rows.filter(kept)


def _has_broken_key(table: Table, rows: pa.Table) -> np.ndarray:
    """Rows with an unreadable cell or an empty key. They are refused anyway, so they are not reported as repeats."""
    required = [name for name in table.key if not table.column(name).nullable]
    return np.any([rows[UNREADABLE].to_numpy() != 0, *(is_null(rows, name) for name in required)], axis=0)


def _refuse(
    table: Table,
    name: str,
    row: Mapping[str, Any],
    other: Mapping[str, Any],
    count: int,
    sources: Sequence[Source],
    log: Log,
) -> None:
    source = sources[row[SOURCE]]
    text = (
        f"{quoted(row[name])} conflicts with {quoted(other[name])} in {place_of(other, row, sources)}, for the same "
        f"{describe_key(table.versioned_key, row)} ({table.name}.{name}). Keep one of the two rows"
        + (", or add them up if each is a part of the figure." if table.column(name).unit == "kWh" else ".")
    )
    log.problems.add_rows(source.label, row[LINE], text, "conflict", count, source.header(name, row.get("hour")))


def _warn_of_copies(rows: pa.Table, repeats: np.ndarray, sources: Sequence[Source], log: Log) -> None:
    """Rows without a key may repeat, but one that equals another in every cell is probably counted twice."""
    for index, count in first_in_each_file(rows, np.flatnonzero(repeats)):
        row = row_at(rows, index)
        text = f"it equals {place_of(row_at(rows, index - 1), row, sources)}. Both count; remove one if it is a copy."
        log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "copy", count)


def place_of(row: Mapping[str, Any], seen_from: Mapping[str, Any], sources: Sequence[Source]) -> str:
    file = "" if row[SOURCE] == seen_from[SOURCE] else f"{sources[row[SOURCE]].label}, "
    return f"{file}row {row[LINE]}"


def without_yielding(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """Drops the rows of second-choice files (`yields`, or half of a pair) on days that another file also gives."""
    if not table.period_column:
        return rows
    yielding = declared(rows, sources, lambda extract: extract.yields) | paired_figures.is_half(table, rows, sources)
    if yielding.all() or not yielding.any():
        return rows
    dropped = yielding & found_in(rows, rows.filter(~yielding), table.period_scope)
    for index, _ in first_in_each_file(rows, np.flatnonzero(dropped)):
        label = sources[rows[SOURCE][index].as_py()].label
        log.warnings.add(label, f"its {table.name} was left out on the days that another file of this load gives.")
    return rows.filter(~dropped)
