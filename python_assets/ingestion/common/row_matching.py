"""Sorting and matching rows by several columns, where an empty cell equals another and sorts first."""

from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from python_assets.months import last_day, month_of

UNDATED = ""  # the month of a row whose date is missing; such a row is always refused


def key_codes(rows: pa.Table, names: Sequence[str]) -> np.ndarray:
    """An integer per row, which compares as the named columns do."""
    codes, span = np.zeros(len(rows), dtype=np.int64), 1
    for name in names:
        if rows[name].null_count == len(rows):
            continue
        ranks, width = _ranks(rows[name].combine_chunks())
        if span * width >= 2**63:
            codes, span = np.unique(codes, return_inverse=True)[1], len(rows)
        codes *= width
        codes += ranks
        span *= width
    return codes


def _ranks(values: pa.Array) -> tuple[np.ndarray, int]:
    """A number for each value that sorts as the values do, and a bound above all those numbers."""
    if values.type in (pa.int32(), pa.date32()) and not values.null_count:
        numbers = values.view(pa.int32()).to_numpy()
        least = int(numbers.min())
        return np.subtract(numbers, least, dtype=np.int64), int(numbers.max()) - least + 1
    encoded = values.dictionary_encode()
    ranks = pc.rank(encoded.dictionary).cast(pa.int32()).take(encoded.indices).fill_null(0)
    return ranks.to_numpy(), len(encoded.dictionary) + 1


def sorted_by(rows: pa.Table, names: Sequence[str]) -> tuple[pa.Table, np.ndarray]:
    """The rows in order, ties as they came, and their key codes."""
    codes = key_codes(rows, names)
    if np.all(codes[:-1] <= codes[1:]):
        return rows, codes
    order = np.argsort(codes, kind="stable")
    return rows.take(order), codes[order]


def run_starts(codes: np.ndarray) -> np.ndarray:
    """Whether each value differs from the one before it."""
    return np.concatenate([[True], codes[1:] != codes[:-1]])[: len(codes)]


def stored_order(table: Table) -> Sequence[str]:
    return table.versioned_key or table.column_names


def found_in(rows: pa.Table, others: pa.Table, names: Sequence[str]) -> np.ndarray:
    """For each row, whether one of the others agrees with it in the named columns."""
    if not (len(rows) and len(others)):
        return np.zeros(len(rows), dtype=bool)
    codes = key_codes(pa.concat_tables([rows.select(names), others.select(names)]), names)
    return np.isin(codes[: len(rows)], codes[len(rows) :])


def is_null(rows: pa.Table, name: str) -> np.ndarray:
    return np.asarray(rows[name].is_null().to_numpy(), dtype=bool)


def months_of(periods: pa.ChunkedArray) -> pa.DictionaryArray:
    """The month of each date or month."""
    encoded = periods.combine_chunks().dictionary_encode(null_encoding="encode")
    months = [
        period if isinstance(period, str) else month_of(period) if period else UNDATED
        for period in encoded.dictionary.to_pylist()
    ]
    return pa.array(months, pa.string()).dictionary_encode().take(encoded.indices)


def split_by_month(rows: pa.Table, period_column: str) -> Iterator[tuple[str, pa.Table]]:
    periods = rows[period_column]
    if periods.type == pa.date32() and len(rows) and not periods.null_count:
        days = periods.cast(pa.int32()).to_numpy()
        if np.all(days[:-1] <= days[1:]):  # as in most files, where a search finds the end of each month
            start = 0
            while start < len(rows):
                first = periods[start].as_py()
                end = int(np.searchsorted(days, days[start] + (last_day(month_of(first)) - first).days, side="right"))
                yield month_of(first), rows.slice(start, end - start)
                start = end
            return
    months = months_of(periods)
    numbers = months.indices.to_numpy()
    if np.any(numbers[:-1] > numbers[1:]):
        rows = rows.take(np.argsort(numbers, kind="stable"))
    start = 0
    for month, count in zip(months.dictionary.to_pylist(), np.bincount(numbers), strict=True):
        yield month, rows.slice(start, count)
        start += count
