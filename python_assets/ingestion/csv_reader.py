"""Comma-separated UTF-8 text as raw columns, with the physical line of each row."""

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import chain

import numpy as np
import pyarrow as pa
import pyarrow.csv as arrow_csv

from python_assets.ingestion.findings import Log, UnreadableFile
from python_assets.ingestion.raw import RawBlock, RawTable

BLOCK_BYTES = 16 << 20
LONGEST_CELL_LINES = 10_000  # so that one stray quotation mark does not pull the whole file into a block
RESAVE = 'Save it as "CSV UTF-8".'


def read_csv(file: io.BufferedIOBase, label: str, log: Log) -> RawTable:
    texts = _whole_records(file)
    text = next(texts, b"").removeprefix(codecs.BOM_UTF8)
    body = text.lstrip()
    line = 1 + text.count(b"\n", 0, len(text) - len(body))
    if not body:
        raise UnreadableFile("the file is empty. Its first line must name the columns.")
    end = body.find(b"\n") + 1
    while body.count(b'"', 0, end) % 2 and end < len(body):  # a header may hold a quoted line break
        end = body.find(b"\n", end) + 1
    _, headers = next(_records(body[:end], line))
    if len(headers) == 1 and (";" in headers[0] or "\t" in headers[0]):
        separator = "semicolons" if ";" in headers[0] else "tabs"
        raise UnreadableFile(f"its columns are separated by {separator}. Save it with commas and decimal points.")
    first_line = line + body.count(b"\n", 0, end)
    return RawTable(headers, _blocks(chain([body[end:]], texts), first_line, len(headers), label, log))


def _whole_records(file: io.BufferedIOBase) -> Iterator[bytes]:
    """The file in blocks that end with a line, outside quotes; every line ends in a line feed."""
    while text := file.read(BLOCK_BYTES):
        if text.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            raise UnreadableFile(f"the text is UTF-16. {RESAVE}")
        if b"\0" in text:
            raise UnreadableFile(f"it holds binary data, not CSV text. {RESAVE}")
        parts = [text, file.readline()]
        quotes = sum(part.count(b'"') for part in parts if b'"' in part)
        while quotes % 2 and len(parts) < LONGEST_CELL_LINES and (line := file.readline()):
            parts.append(line)
            quotes += line.count(b'"')
        text = b"".join(parts)
        if b"\r" in text:
            text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield text if text.endswith(b"\n") else text + b"\n"


def _blocks(texts: Iterator[bytes], line: int, width: int, label: str, log: Log) -> Iterator[RawBlock]:
    for text in texts:
        count = text.count(b"\n")
        if count:
            yield _line_per_row(text, line, count, width) or _record_by_record(text, line, width, label, log)
        line += count


def _line_per_row(text: bytes, line: int, count: int, width: int) -> RawBlock | None:
    """The fast way, which holds only if each line is one well-formed row."""
    names = [str(index) for index in range(width)]
    has_quotes = b'"' in text
    if has_quotes and text.count(b'"') % 2:
        return None
    try:
        cells = arrow_csv.read_csv(
            pa.BufferReader(text),
            arrow_csv.ReadOptions(column_names=names),
            arrow_csv.ParseOptions(ignore_empty_lines=False, newlines_in_values=has_quotes),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()), null_values=[""], strings_can_be_null=True
            ),
        )
    except pa.ArrowInvalid:
        return None
    if len(cells) != count:
        return None
    lines = pa.array(np.arange(line, line + count, dtype=np.int32))
    return RawBlock([column.combine_chunks() for column in cells.columns], lines)


def _record_by_record(text: bytes, first_line: int, width: int, label: str, log: Log) -> RawBlock:
    rows, lines = [], []
    for line, cells in _records(text, first_line):
        if len(cells) == width:
            rows.append(cells)
            lines.append(line)
        elif any(cell.strip() for cell in cells):
            remedy = (
                "Write numbers with a decimal point and no commas, and quote text that holds a comma."
                if len(cells) > width
                else "Add the missing cells, and check that the file is complete."
            )
            cause = f"it has {len(cells)} {'cell' if len(cells) == 1 else 'cells'}, and the header has {width}."
            log.problems.add_rows(label, line, f"{cause} {remedy}", kind=remedy)
    columns = [pa.array([row[index] or None for row in rows], pa.string()) for index in range(width)]
    return RawBlock(columns, pa.array(lines, pa.int32()))


def _records(text: bytes, first_line: int) -> Iterator[tuple[int, list[str]]]:
    try:
        reader = csv.reader(io.StringIO(text.decode()), strict=True)
    except UnicodeDecodeError as error:
        line = first_line + text.count(b"\n", 0, error.start)
        raise UnreadableFile(f"the text is not UTF-8. {RESAVE}", line) from error
    line = first_line
    try:
        for cells in reader:
            yield line, cells
            line = first_line + reader.line_num
    except csv.Error as error:
        cause = "a quoted cell is not closed where it ends, or a cell is far too long. Check the quotation marks."
        raise UnreadableFile(cause, line) from error
