"""Delimited text as raw columns, with the physical line of each row."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv as arrow_csv

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import Log, NotATable, UnreadableFile
from python_assets.ingestion.step2_read.footers import is_note
from python_assets.ingestion.step2_read.raw_cells import (
    HEADER_SEARCH_ROWS,
    HeaderScore,
    RawBlock,
    RawTable,
    header_row,
    titles_in,
)

DELIMITERS = ",;\t|"
HEAD_BYTES = 1 << 16


@dataclass(frozen=True)
class _Head:
    delimiter: str
    titles: list[str]
    headers: list[str]
    lines: int  # up to the end of the header


def read_csv(texts: Iterator[bytes], score: HeaderScore, label: str, log: Log) -> RawTable:
    """`texts` are blocks of whole lines, already known to be valid UTF-8."""
    text = b""
    while len(text) < HEAD_BYTES and (more := next(texts, None)):
        text += more
    if not text or text.isspace():
        raise NotATable("the file is empty", "Its first line must name the columns.")
    end = text.find(b"\n", HEAD_BYTES) + 1 or len(text)
    head = _find_head(text[:end].decode(), score)
    limits.check_count(len(head.headers), limits.COLUMNS, "columns")
    body = text.split(b"\n", head.lines)[-1]
    blocks = _blocks(chain([body], texts), head, label, log)
    return RawTable(head.headers, blocks, head.titles, decimal_point=head.delimiter == ",")


def _find_head(text: str, score: HeaderScore) -> _Head:
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)  # Excel's own way to name the delimiter
    delimiters = declared[1] if declared and declared[1] in DELIMITERS else DELIMITERS
    heads = [head for delimiter in delimiters if (head := _head_with(delimiter, text, score))]
    if not heads:
        raise NotATable("the file has no filled cell", "Its first line must name the columns.")
    head = max(heads, key=lambda head: (score(head.headers), len(head.headers)))
    if len(head.headers) == 1 and "\n" in head.headers[0]:
        list(_records(text, 1, head.delimiter))  # an open quotation mark may be the cause
    return head


def _head_with(delimiter: str, text: str, score: HeaderScore) -> _Head | None:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows, ends = [], []
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells):
                rows.append(cells)
                ends.append(reader.line_num)
            if len(rows) == HEADER_SEARCH_ROWS:
                break
    except csv.Error as error:
        if not rows:
            raise UnreadableFile("a cell is far too long. Check that the file is a table.", reader.line_num) from error
    if not rows:
        return None
    place = header_row(rows, score)
    return _Head(delimiter, titles_in(rows[:place]), rows[place], ends[place])


def _blocks(texts: Iterator[bytes], head: _Head, label: str, log: Log) -> Iterator[RawBlock]:
    line = head.lines + 1
    for text in texts:
        if count := int(np.count_nonzero(np.frombuffer(text, np.uint8) == ord("\n"))):  # 3 times as fast as `count`
            limits.check_count(line + count, limits.FILE_ROWS, "rows")
            limits.check_written(count * len(head.headers), len(text))
            yield _line_per_row(text, line, count, head) or _record_by_record(text, line, head, label, log)
        line += count


def _line_per_row(text: bytes, line: int, count: int, head: _Head) -> RawBlock | None:
    """Reads with Arrow, which is fast. None unless each line is one well-formed row."""
    names = [str(index) for index in range(len(head.headers))]
    has_quotes = b'"' in text
    if has_quotes and (text.count(b'"') % 2 or f'{head.delimiter} "'.encode() in text):
        return None
    try:
        cells = arrow_csv.read_csv(
            pa.BufferReader(text),
            arrow_csv.ReadOptions(column_names=names, use_threads=False),  # another thread is typing the last block
            arrow_csv.ParseOptions(
                delimiter=head.delimiter,
                quote_char=has_quotes and '"',
                ignore_empty_lines=False,
                newlines_in_values=has_quotes,
            ),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if len(cells) != count:
        return None
    lines = pa.array(np.arange(line, line + count, dtype=np.int32))
    return RawBlock([_with_nulls(column.combine_chunks()) for column in cells.columns], lines)


def _with_nulls(cells: pa.Array) -> pa.Array:
    """Makes empty cells null. Arrow's reader can do it, but takes a quarter longer even where there are none."""
    lengths = pc.binary_length(cells)
    return cells if pc.min(lengths).as_py() else pc.if_else(pc.equal(lengths, 0), None, cells)


def _record_by_record(text: bytes, first_line: int, head: _Head, label: str, log: Log) -> RawBlock:
    width = len(head.headers)
    named = max((place + 1 for place, header in enumerate(head.headers) if header.strip()), default=0)
    rows, lines = [], []
    for line, cells in _records(text.decode(), first_line, head.delimiter):
        if not any(cell.strip() for cell in cells):
            continue
        if (len(cells) >= named or is_note(cells)) and not any(cell.strip() for cell in cells[width:]):
            rows.append(cells)
            lines.append(line)
            continue
        remedy = (
            "Quote any cell that holds the separator, as a number with a decimal comma may."
            if len(cells) > width
            else "Add the missing cells, and check that the file is complete."
        )
        cause = f"it has {len(cells)} {'cell' if len(cells) == 1 else 'cells'}, and the header has {width}."
        log.problems.add_rows(label, line, f"{cause} {remedy}", kind=remedy)
    columns = [[row[index] or None if index < len(row) else None for row in rows] for index in range(width)]
    return RawBlock([pa.array(column, pa.string()) for column in columns], pa.array(lines, pa.int32()))


def _records(text: str, first_line: int, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True, skipinitialspace=True)
    line = first_line
    try:
        for cells in reader:
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        cause = "a quoted cell is not closed where it ends, or a cell is far too long. Check the quotation marks."
        raise UnreadableFile(cause, line) from error
