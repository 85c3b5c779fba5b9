"""Raw columns as typed rows. Python sees each distinct value once, and a number only if it is bad."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Column, Kind
from data_contracts.arrow import ARROW_TYPES
from python_assets.ingestion.cells import CELL_FORMATS, NUMBER_NOUN, NUMBER_PATTERN, NUMBER_REMEDY
from python_assets.ingestion.findings import Log, UnreadableFile, quoted
from python_assets.ingestion.layout import Layout
from python_assets.ingestion.raw import RawBlock
from python_assets.ingestion.rows import column_bit, incoming_schema

Parsed = tuple[pa.Array, np.ndarray]  # the values, and the indices of the cells that could not be read
NO_ROWS = np.empty(0, dtype=np.int64)


def parse_block(block: RawBlock, layout: Layout, source: int, label: str, log: Log) -> pa.Table:
    """A cell that cannot be read is logged and left null, so that the rest of its row is still checked."""
    table, count = layout.table, len(block.lines)
    unreadable, blank = np.zeros(count, dtype=np.int32), np.ones(count, dtype=bool)
    columns = []
    for column in table.columns:
        if column.name not in layout.positions:
            constant = pa.scalar(layout.constants.get(column.name), ARROW_TYPES[column.sql_type])
            columns.append(pa.repeat(constant, count))
            continue
        cells, header = block.columns[layout.positions[column.name]], layout.headers[column.name]
        values, bad = _parse_column(cells, column, header)
        columns.append(values)
        blank &= values.is_null().to_numpy(zero_copy_only=False)
        if len(bad):
            unreadable[bad] |= column_bit(table, column.name)
            text = _complaint(_as_text(cells.slice(bad[0], 1))[0].as_py(), column, table.name)
            log.problems.add_rows(label, block.lines[bad[0]].as_py(), text, "unreadable", len(bad), header)
    files = np.full(count, source, dtype=np.int32)
    rows = pa.table([*columns, files, block.lines, unreadable], schema=incoming_schema(table))
    blank &= unreadable == 0
    return rows.filter(~blank) if blank.any() else rows


def _complaint(text: str, column: Column, table: str) -> str:
    form = CELL_FORMATS.get(column.kind)
    noun, remedy = (form.noun, form.remedy) if form else (NUMBER_NOUN, NUMBER_REMEDY)
    return f"{quoted(text)} is not {noun} ({table}.{column.name}). {remedy}"


def _parse_column(cells: pa.Array, column: Column, header: str) -> Parsed:
    try:
        if pa.types.is_dictionary(cells.type):
            cells = cells.dictionary_decode()
        if column.kind is Kind.CODE and pa.types.is_floating(cells.type) and cells.null_count < len(cells):
            raise pa.ArrowTypeError("a code such as 3E10 is lost once it is a number")
        return _numbers(cells) if column.kind is Kind.NUMBER else _by_distinct_value(cells, column)
    except pa.ArrowException as error:
        raise UnreadableFile(
            f"the column {quoted(header)} is of type {cells.type}, which cannot be read as {column.kind.value}. "
            "Write it as text."
        ) from error


def _numbers(cells: pa.Array) -> Parsed:
    if cells.type != pa.float64():
        cells = _as_text(cells)  # through text, a decimal or a 32-bit float gives the number that it shows
    try:
        values = cells.cast(pa.float64())
    except pa.ArrowInvalid:
        cells = pc.utf8_trim_whitespace(cells)
        cells = pc.if_else(pc.equal(cells, ""), None, cells)
        values = pc.if_else(pc.match_substring_regex(cells, NUMBER_PATTERN), cells, "nan").cast(pa.float64())
    finite = pc.is_finite(values)
    bad = pc.indices_nonzero(pc.invert(finite)).to_numpy().astype(np.int64)
    if len(bad):
        values = pc.if_else(finite, values, None)
    return pc.add(values, 0.0), bad  # -0.0 becomes 0.0


def _by_distinct_value(cells: pa.Array, column: Column) -> Parsed:
    encoded = (_as_text(cells) if pa.types.is_null(cells.type) else cells).dictionary_encode()
    parse = CELL_FORMATS[column.kind].parse
    values: list[object] = []
    bad = []
    for index, text in enumerate(_as_text(encoded.dictionary).to_pylist()):
        try:
            values.append(parse(text.strip(), column) if text.strip() else None)
        except (ValueError, OverflowError):
            values.append(None)
            bad.append(index)
    typed = pa.array(values, ARROW_TYPES[column.sql_type]).take(encoded.indices)
    return typed, np.flatnonzero(np.isin(encoded.indices.fill_null(-1).to_numpy(), bad)) if bad else NO_ROWS


def _as_text(cells: pa.Array) -> pa.Array:
    if pa.types.is_timestamp(cells.type) and cells.type.tz:
        cells = cells.cast(pa.timestamp(cells.type.unit))  # as UTC, which needs no time-zone database
        return pc.binary_join_element_wise(cells.cast(pa.string()), "Z", "")
    return cells.cast(pa.string())
