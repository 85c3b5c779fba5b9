"""What every reader gives: a file's cells, before anything is known of their meaning."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, time, timedelta
from itertools import pairwise

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.ingestion.common.spelling import header_key, hour_headers

HEADER_SEARCH_ROWS = 60
PART_BYTES = 32 << 20  # the most sent between processes at once; a row with a column for each hour becomes 24 rows
LEAST_CELL_BYTES = 8  # what an empty cell will take once it is typed


@dataclass(frozen=True)
class HeaderScore:
    known: re.Pattern[str]

    def __call__(self, row: Sequence[str]) -> int:
        """How many of the row's cells are known headers."""
        named = sum(self.known.fullmatch(key) is not None for key in {header_key(cell) for cell in row})
        return named + (len(hour_headers(row)) if named else 0)


@dataclass(frozen=True)
class RawBlock:
    columns: list[pa.Array]  # one per header: text, unless the format has types of its own; null where empty
    lines: pa.Array  # where each row starts: its line in a text file or a sheet, else its number

    def take(self, indices: pa.Array) -> "RawBlock":
        return RawBlock([column.take(indices) for column in self.columns], self.lines.take(indices))

    @property
    def size_bytes(self) -> int:
        return sum(max(column.nbytes, LEAST_CELL_BYTES * len(column)) for column in self.columns)

    def in_parts(self) -> Iterator["RawBlock"]:
        count = len(self.lines)
        if count < 2 or self.size_bytes <= PART_BYTES:
            yield self
            return
        for start, end in ((0, count // 2), (count // 2, count)):
            # These are copies, because pickling a slice would send its whole array to the other process.
            lines, *columns = (pa.concat_arrays([cells[start:end]]) for cells in (self.lines, *self.columns))
            yield from RawBlock(columns, lines).in_parts()


@dataclass(frozen=True)
class RawTable:
    headers: list[str]
    blocks: Iterator[RawBlock]  # read as they are asked for, so no text file need fit in memory
    titles: list[str] = field(default_factory=list)  # what stands above the header
    sheet: str = ""
    has_siblings: bool = False  # other sheets share its file
    decimal_point: bool = True  # 1.234 has decimals, unless the file shows otherwise
    skipped: str = ""  # why it is not to be read


def header_row(rows: Sequence[Sequence[str]], score: HeaderScore) -> int:
    """The first row with the most known headers. If no row has two, the first with the most filled cells."""
    ranks = [score(row) for row in rows]
    if max(ranks) < 2:
        ranks = [sum(bool(cell.strip()) for cell in row) for row in rows]
        for place, (row, below) in enumerate(pairwise(rows)):
            ranks[place] += not row[0].strip() and below[0][:1].isdecimal()  # pandas leaves its index without a header
    return ranks.index(max(ranks))


def titles_in(rows: Sequence[Sequence[str]]) -> list[str]:
    return [cell.strip() for row in rows for cell in row if cell.strip()]


def mixed_cells(values: Sequence[object]) -> pa.Array:
    """Keeps the cells that are already numbers apart from the text, so that their decimal mark is never guessed."""
    kinds = set(map(type, values))
    if kinds <= {str, type(None)}:
        return pa.array([value or None for value in values], pa.string())
    numbers = [value if type(value) is float else _exact_float(value) for value in values]
    texts = [
        cell_text(value) or None if number is None else None for value, number in zip(values, numbers, strict=True)
    ]
    return pa.StructArray.from_arrays([pa.array(texts, pa.string()), pa.array(numbers, pa.float64())], ["", "number"])


def _exact_float(value: object) -> float | None:
    return float(value) if type(value) is int and abs(value) < 2**53 else None


def cell_text(value: object) -> str:
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, timedelta):
        return "{}:{:02d}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def is_mixed(cells: pa.Array) -> bool:
    return pa.types.is_struct(cells.type) and cells.type.names == ["", "number"]


def as_text(cells: pa.Array) -> pa.Array:
    if is_mixed(cells):
        numbers = cells.field(1)
        whole = pc.and_(pc.equal(pc.floor(numbers), numbers), pc.less(pc.abs(numbers), 2.0**53))
        digits = pc.if_else(whole, numbers, None).cast(pa.int64()).cast(pa.string())  # with no exponent
        return pc.coalesce(cells.field(0), digits, numbers.cast(pa.string()))
    if pa.types.is_timestamp(cells.type) and cells.type.tz:
        cells = cells.cast(pa.timestamp(cells.type.unit))  # as UTC, which needs no time-zone database
        return pc.binary_join_element_wise(cells.cast(pa.string()), "Z", "")
    return cells.cast(pa.string())


def by_distinct_text(cells: pa.Array, convert: Callable[[str], object], type_: pa.DataType) -> pa.Array:
    """Calls `convert` once for each distinct text, with "" for an empty cell, and gives a value for every cell."""
    encoded = as_text(cells).dictionary_encode(null_encoding="encode")
    return pa.array([convert(text or "") for text in encoded.dictionary.to_pylist()], type_).take(encoded.indices)


def as_mixed(cells: pa.Array) -> pa.Array:
    if is_mixed(cells):
        return cells
    text, nothing = as_text(cells), pa.nulls(len(cells))
    numeric = pa.types.is_floating(cells.type) or pa.types.is_integer(cells.type) or pa.types.is_decimal(cells.type)
    texts, numbers = (nothing, text) if numeric else (text, nothing)
    return pa.StructArray.from_arrays([texts.cast(pa.string()), numbers.cast(pa.float64())], ["", "number"])


def first_texts(cells: pa.Array, count: int = 200) -> list[str]:
    """Those of the first cells that are filled. A nested column of a Parquet file has none."""
    try:
        return [text.strip() for text in as_text(cells.slice(0, count)).to_pylist() if text and text.strip()]
    except pa.ArrowException:
        return []
