"""Choosing a file's reader by its content."""

import codecs
import gzip
import importlib
import re
import time
import zlib
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import Log, UnreadableFile
from python_assets.ingestion.step2_read.csv_reader import read_csv
from python_assets.ingestion.step2_read.encodings import as_utf8, utf8_chunks, whole_lines
from python_assets.ingestion.step2_read.footers import without_footer
from python_assets.ingestion.step2_read.isolation import isolated
from python_assets.ingestion.step2_read.json_reader import read_json
from python_assets.ingestion.step2_read.parquet_reader import read_parquet
from python_assets.ingestion.step2_read.raw_cells import HeaderScore, RawBlock, RawTable
from python_assets.ingestion.step2_read.workbook_reader import read_workbook

FORMATS = "CSV, Excel, Parquet, JSON or an ASIC file"
BLOCK_BYTES = 16 << 20
PARQUET_START, GZIP_START, ZIP_START, XLS_START = b"PAR1", b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def label_of(path: Path, raw: RawTable) -> str:
    return f'{path}, sheet "{raw.sheet}"' if raw.sheet else str(path)


@contextmanager
def open_raw(path: Path, score: HeaderScore, encoding: str | None, log: Log) -> Iterator[list[RawTable]]:
    """A workbook's sheets, or the one table of any other file."""
    importlib.import_module("pandas")  # Arrow would import it later, and its time would count against this file
    size, start_cpu_seconds = path.stat().st_size, time.thread_time()
    limits.check_bytes(size, limits.FILE_BYTES, "the file")

    def blocks_of(raw: RawTable, ahead: Executor) -> Iterator[RawBlock]:
        """From the second block on, another thread reads the next one while the caller types this one."""
        reading_cpu_seconds = 0.0

        def read_next() -> RawBlock | None:
            nonlocal reading_cpu_seconds
            start = time.thread_time()
            block = next(raw.blocks, None)
            reading_cpu_seconds += time.thread_time() - start
            return block

        block, is_first = next(raw.blocks, None), True
        while block:
            limits.Allowance.for_file(size).check(time.thread_time() - start_cpu_seconds + reading_cpu_seconds)
            # Not after the first block, which may end the reading, nor in a workbook, whose sheets share one reader.
            upcoming = None if is_first or raw.sheet else ahead.submit(read_next)
            yield without_footer(block, label_of(path, raw), log)
            block, is_first = upcoming.result() if upcoming else next(raw.blocks, None), False

    with path.open("rb") as file, ExitStack() as reading, ThreadPoolExecutor(max_workers=1) as ahead:
        start = file.read(4)
        file.seek(0)
        if start == PARQUET_START:
            tables = reading.enter_context(isolated(size, read_parquet, path.absolute()))
        elif start in (ZIP_START, XLS_START):
            tables = reading.enter_context(
                isolated(size, read_workbook, path.absolute(), size, start == ZIP_START, score)
            )
        else:
            chunks = _unpacked(file, size) if start.startswith(GZIP_START) else _chunks(file)
            tables = reading.enter_context(_open_text(utf8_chunks(chunks, encoding), size, score, str(path), log))
        yield [replace(raw, blocks=blocks_of(raw, ahead)) for raw in tables]


def _open_text(
    chunks: Iterator[bytes], size: int, score: HeaderScore, label: str, log: Log
) -> AbstractContextManager[list[RawTable]]:
    def note_encoding() -> None:
        log.note(label, "Read as Windows-1252; if accents look wrong, give --encoding.")

    first = next(chunks, b"")
    start = first[:1024].removeprefix(codecs.BOM_UTF8).lstrip()
    if re.match(rb"<(!doctype|html|\?xml|table|head|body)", start, re.IGNORECASE):
        raise UnreadableFile("it is a web page or XML, not a table. Download it again, or save it from Excel as .xlsx.")
    if re.match(rb'\{|\[\s*[\[\]{"]', start):
        text = bytearray()
        for chunk in chain([first], chunks):
            text += chunk
            limits.check_bytes(max(size, len(text)), limits.JSON_BYTES, "the JSON")
        return isolated(len(text), read_json, as_utf8(bytes(text), note_encoding))
    lines = (as_utf8(text, note_encoding) for text in whole_lines(chain([first], chunks)))
    return nullcontext([read_csv(lines, score, label, log)])


def _chunks(file: BinaryIO | gzip.GzipFile) -> Iterator[bytes]:
    while chunk := file.read(BLOCK_BYTES):
        yield chunk


def _unpacked(file: BinaryIO, size: int) -> Iterator[bytes]:
    total = 0
    try:
        for chunk in _chunks(gzip.GzipFile(fileobj=file)):
            total += len(chunk)
            limits.check_unpacked(total, min(size, file.tell()), limits.FILE_BYTES)
            yield chunk
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise UnreadableFile("the gzip file is cut short or damaged. Copy or download it again.") from error
