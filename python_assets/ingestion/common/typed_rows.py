"""Typed rows on their way in: a table's columns, and three more that say where each row came from."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from data_contracts import Table
from data_contracts.arrow import stored_schema, value_schema
from python_assets.ingestion.common.layout_declarations import Extract

SOURCE = "source"  # the place of the row's file among the load's sources
LINE = "source_line"
UNREADABLE = "unreadable"  # a bit per column, set where a cell is null only because it could not be read
PART = "part"  # only in rows that will be added up: each one's agent, market or fuel

Row = dict[str, Any]


@dataclass(frozen=True)
class Source:
    label: str  # as messages name it
    name: str
    sha256: str
    table: str
    path: Path | None = None  # None for rows that came from memory
    synthetic: bool = False
    headers: Mapping[str, str] = field(default_factory=dict)
    hour_headers: Mapping[int, str] = field(default_factory=dict)  # by hour, if the file has a column for each
    sheet: str = ""  # if its workbook has several
    named: tuple[str, ...] = ()  # columns that hold names where codes belong
    extract: Extract | None = None  # the declaration by which its rows were read
    issues: dict[int, float] = field(default_factory=dict)  # by line: a number that is larger for a later publication
    seen: tuple[date, date] | None = None  # for a registry: the first and last day on which it shows the plants

    @property
    def part_by(self) -> tuple[str, ...] | None:
        return self.extract.part_by if self.extract else None

    def header(self, column: str, hour: int | None = None) -> str:
        return self.headers.get(column) or self.hour_headers.get(hour or 0, column)


def incoming_schema(table: Table) -> pa.Schema:
    return pa.schema([*value_schema(table), (SOURCE, pa.int32()), (LINE, pa.int32()), (UNREADABLE, pa.int32())])


def column_bit(table: Table, name: str) -> int:
    return 1 << table.column_names.index(name)


def with_column(rows: pa.Table, name: str, values: pa.Array | pa.ChunkedArray) -> pa.Table:
    return rows.set_column(rows.column_names.index(name), name, values)


def row_at(rows: pa.Table, index: int) -> dict[str, Any]:
    return dict(rows.slice(index, 1).to_pylist()[0])


def declared(rows: pa.Table, sources: Sequence[Source], test: Callable[[Extract], object]) -> np.ndarray:
    """For each row, whether the declaration by which it was read passes the test."""
    passes = np.array([bool(source.extract and test(source.extract)) for source in sources], dtype=bool)
    return np.asarray(passes[rows[SOURCE].to_numpy()]) if passes.any() else np.zeros(len(rows), dtype=bool)


def first_in_each_file(rows: pa.Table, indices: np.ndarray) -> Iterator[tuple[int, int]]:
    """For each file among the rows at `indices`: the index of its earliest line, and how many of the rows it has."""
    files, lines = rows[SOURCE].to_numpy()[indices], rows[LINE].to_numpy()[indices]
    for file in np.unique(files):
        own = files == file
        yield int(indices[own][lines[own].argmin()]), int(own.sum())


def with_provenance(table: Table, rows: pa.Table, sources: Sequence[Source], compact: bool = False) -> pa.Table:
    """The rows in the table's stored schema.

    If `compact`, and all are from one file, its name and hash are held once, as dictionaries. That is only for writing.
    """
    files = [f"{source.name} [{source.sheet}]" if source.sheet else source.name for source in sources]
    origins = [pa.array(texts, pa.string()) for texts in (files, [source.sha256 for source in sources])]
    if compact and len(numbers := rows[SOURCE].unique()) == 1:
        zeros = np.zeros(len(rows), dtype=np.int32)
        origins = [pa.DictionaryArray.from_arrays(zeros, texts.take(numbers)) for texts in origins]
    else:
        origins = [texts.take(rows[SOURCE]) for texts in origins]
    return pa.table([*rows.select(table.column_names).columns, *origins, rows[LINE]], stored_schema(table).names)


def end_of(row: Row) -> date:
    return row["valid_to"] or date.max


def same_but_for_dates(table: Table, row: Row, other: Row) -> bool:
    return all(row[name] == other[name] for name in table.column_names if name not in ("valid_from", "valid_to"))
