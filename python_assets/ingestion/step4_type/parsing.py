"""Raw columns as typed rows. For speed, Arrow reads the numbers, and Python parses each other distinct value once."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Column, Kind
from data_contracts.arrow import ARROW_TYPES
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.layout_declarations import Shape
from python_assets.ingestion.common.problems import UnreadableFile, quoted
from python_assets.ingestion.common.typed_rows import column_bit, incoming_schema
from python_assets.ingestion.step2_read.raw_cells import as_text, is_mixed
from python_assets.ingestion.step3_recognise.layout import Layout
from python_assets.ingestion.step4_type.cells import (
    CELL_FORMATS,
    NUMBER_NOUN,
    NUMBER_REMEDY,
    CellStyle,
    bare,
    is_system_total,
)
from python_assets.ingestion.step4_type.file_style import FileStyle
from python_assets.ingestion.step4_type.numbers import AMBIGUOUS

DATED = (Kind.DATE, Kind.MONTH, Kind.TIMESTAMP)
SAMPLE_CELLS, LEAST_RUN_CELLS = 200, 20
NO_ROWS = np.empty(0, dtype=np.int64)

Parsed = tuple[pa.Array, np.ndarray]  # the values, and the indices of the cells that could not be read


@dataclass(frozen=True)
class _Distinct:
    texts: list[str]
    indices: pa.Array


def parse_cells(
    cells: Mapping[str, pa.Array], lines: pa.Array, layout: Layout, source: int, style: FileStyle
) -> pa.Table:
    """A cell that cannot be read is logged and left null, so that the rest of its row is still checked."""
    table, count = layout.table, len(lines)
    parsed = _parse_columns(cells, layout, style)
    unreadable = np.zeros(count, dtype=np.int32)
    columns = []
    for column in table.columns:
        values, bad = parsed.get(column.name) or (pa.nulls(count, ARROW_TYPES[column.sql_type]), NO_ROWS)
        columns.append(values)
        if len(bad):
            unreadable[bad] |= column_bit(table, column.name)
            text = _complaint(as_text(cells[column.name].slice(bad[0], 1))[0].as_py(), column, table.name)
            hour = int(bad[0]) % len(layout.hours_across) + 1 if layout.hours_across else None
            header = layout.hour_headers[hour] if hour and column is layout.value_column else layout.header(column.name)
            rows = len(pc.unique(lines.take(bad)))
            style.log.problems.add_rows(style.label, lines[bad[0]].as_py(), text, "unreadable", rows, header)
    files = np.full(count, source, dtype=np.int32)
    return pa.table([*columns, files, lines, unreadable], schema=incoming_schema(table))


def _complaint(text: str, column: Column, table: str) -> str:
    place = f"({table}.{column.name})"
    if column.kind is Kind.NUMBER and re.match(AMBIGUOUS, text.strip(" $")):
        return (
            f"{quoted(text)} may have decimals or thousands, and the file does not show which {place}. "
            "Give --decimal point or --decimal comma."
        )
    if is_system_total(text, column):
        return f"{quoted(text)} marks the system's total {place}. Load the series by {column.name} instead."
    form = CELL_FORMATS.get(column.kind)
    noun, remedy = (form.noun, form.remedy) if form else (NUMBER_NOUN, NUMBER_REMEDY)
    return f"{quoted(text)} is not {noun} {place}. {remedy}"


def _parse_columns(cells: Mapping[str, pa.Array], layout: Layout, style: FileStyle) -> dict[str, Parsed]:
    columns = {name: layout.table.column(name) for name in cells}
    plain = {name: _of_known_type(cells[name], column, layout.header(name)) for name, column in columns.items()}
    numeric = [name for name, column in columns.items() if column.kind is Kind.NUMBER]
    parsed = dict(zip(numeric, map(_finite, style.numbers.read([plain[name] for name in numeric])), strict=True))
    distinct = {name: _distinct(plain[name]) for name in columns if name not in parsed}
    style.learn_dates(
        {layout.header(n): (columns[n], own.texts) for n, own in distinct.items() if columns[n].kind in DATED},
        layout.extract.shape is Shape.DAILY_COPIES,
    )
    for name, own in distinct.items():
        holds_moments, header = name in layout.moments, layout.header(name)
        if columns[name].kind is Kind.HOUR and not holds_moments and not layout.hours_across:
            style.learn_hours(header, [text for text in own.texts if text])
        parsed[name] = _by_distinct_value(own, columns[name], style.of_cells(header, holds_moments))
    return parsed


def _of_known_type(cells: pa.Array, column: Column, header: str) -> pa.Array:
    try:
        if pa.types.is_dictionary(cells.type):
            cells = cells.dictionary_decode()
        if column.kind is Kind.CODE and pa.types.is_floating(cells.type) and cells.null_count < len(cells):
            raise pa.ArrowTypeError("a code such as 3E10 is lost once it is a number")
        if pa.types.is_temporal(cells.type) or pa.types.is_integer(cells.type) or cells.type == pa.float64():
            as_text(cells.slice(0, 1))
            return cells
        keeps_type = is_mixed(cells) or pa.types.is_floating(cells.type) or pa.types.is_decimal(cells.type)
        return cells if keeps_type and column.kind is Kind.NUMBER else as_text(cells)
    except pa.ArrowException as error:
        raise UnreadableFile(
            f"the column {quoted(header)} is of type {cells.type}, which cannot be read as {column.kind.value}. "
            "Write it as text."
        ) from error


def _finite(values: pa.Array) -> Parsed:
    finite = pc.is_finite(values)
    bad = pc.indices_nonzero(pc.invert(finite)).to_numpy().astype(np.int64)
    if len(bad):
        values = pc.if_else(finite, values, None)
    return pc.add(values, 0.0), bad  # -0.0 becomes 0.0


def _distinct(cells: pa.Array) -> _Distinct:
    if _comes_in_runs(cells):  # comparing a cell with the one above is quicker than looking it up
        runs = pc.run_end_encode(cells)
        encoded = runs.values.dictionary_encode()
        indices = pc.run_end_decode(pa.RunEndEncodedArray.from_arrays(runs.run_ends, encoded.indices))
    else:
        encoded = cells.dictionary_encode()
        indices = encoded.indices
    return _Distinct([bare(text) for text in as_text(encoded.dictionary).to_pylist()], indices)


def _comes_in_runs(cells: pa.Array) -> bool:
    """Whether a long column begins by repeating few values, as the dates and hours of an hourly file do."""
    return len(cells) > SAMPLE_CELLS and len(cells[:SAMPLE_CELLS].unique()) * LEAST_RUN_CELLS < SAMPLE_CELLS


def _by_distinct_value(cells: _Distinct, column: Column, style: CellStyle) -> Parsed:
    parse = CELL_FORMATS[column.kind].parse
    values: list[object] = []
    bad = []
    for index, text in enumerate(cells.texts):
        try:
            values.append(parse(text, column, style) if text else None)
        except (ValueError, OverflowError):
            values.append(None)
            bad.append(index)
            if len(bad) > limits.UNREADABLE_VALUES:
                raise UnreadableFile(
                    f"{quoted(cells.texts[bad[0]])} and over {limits.UNREADABLE_VALUES:,} other values of "
                    f"{column.name} are not {CELL_FORMATS[column.kind].noun}. {CELL_FORMATS[column.kind].remedy}"
                ) from None
    typed = pa.array(values, ARROW_TYPES[column.sql_type]).take(cells.indices)
    return typed, np.flatnonzero(np.isin(cells.indices.fill_null(-1).to_numpy(), bad)) if bad else NO_ROWS
