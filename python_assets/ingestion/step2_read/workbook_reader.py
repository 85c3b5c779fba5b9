"""The sheets of an Excel or OpenDocument workbook as raw columns."""

import io
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any, BinaryIO

import numpy as np
import pyarrow as pa
from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile
from python_assets.ingestion.step2_read.raw_cells import (
    HEADER_SEARCH_ROWS,
    HeaderScore,
    RawBlock,
    RawTable,
    cell_text,
    header_row,
    mixed_cells,
    titles_in,
)

BLOCK_CELLS = 2_000_000
XML_CHUNK_BYTES = 16 << 20
XML_HEAD_BYTES = 1 << 14
HEAD_TEXT_BYTES = 4 << 20  # headers and titles are searched many times over
_ERROR_CELL = re.compile(rb'(<c [^>]*?)t="e"')
_UNCOMPUTED_CELL = re.compile(rb'(<c r="\w+")(?![^>]*t="str")[^>]*><f[^<]*</f>(?:<v ?/>|<v></v>)?</c>')

Sheets = dict[str, Iterator[list[Any]] | None]  # the rows of each sheet, by name; None if it is hidden


def read_workbook(path: Path, size: int, is_zip: bool, score: HeaderScore) -> list[RawTable]:
    limits.check_bytes(size, limits.WORKBOOK_BYTES, "the workbook")
    with path.open("rb") as file, _refusing_damage():
        try:
            workbook = CalamineWorkbook.from_filelike(_repacked(file, size) if is_zip else file)
        except CalamineError as error:
            if is_zip or isinstance(error, PasswordError) or "limit exceeded" in str(error):
                raise
            sheets = _sheets_by_xlrd(path)
        else:
            sheets = _sheets_by_calamine(workbook)
        limits.check_count(len(sheets), limits.SHEETS, "sheets")
        return [_sheet(name, rows, score, len(sheets) > 1) for name, rows in sheets.items()]


def _sheets_by_calamine(workbook: CalamineWorkbook) -> Sheets:
    def rows(name: str) -> Iterator[list[Any]]:
        if (sheet := workbook.get_sheet_by_name(name)).start is not None:
            yield from sheet.iter_rows()

    return {
        sheet.name: rows(sheet.name) if sheet.visible == SheetVisibleEnum.Visible else None
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    }


def _sheets_by_xlrd(path: Path) -> Sheets:
    """xlrd is slower, but takes the .xls files of some Java libraries, whose directory calamine refuses."""
    import xlrd

    book = xlrd.open_workbook(file_contents=path.read_bytes(), logfile=io.StringIO())

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return moment.time() if cell.value < 1 else moment
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    return {
        sheet.name: None if sheet.visibility else (list(map(value, row)) for row in sheet.get_rows())
        for sheet in book.sheets()
    }


def _sheet(name: str, rows: Iterator[list[Any]] | None, score: HeaderScore, has_siblings: bool) -> RawTable:
    if rows is None:
        return RawTable([], iter(()), sheet=name, has_siblings=True, skipped="it is hidden")
    numbered = ((line, row) for line, row in enumerate(rows, start=1) if row.count("") < len(row))
    if not (head := list(islice(numbered, HEADER_SEARCH_ROWS))):
        return RawTable([], iter(()), sheet=name, has_siblings=has_siblings, skipped="it is empty")
    texts = [[cell_text(value) for value in row] for _, row in head]
    limits.check_count(len(texts[0]), limits.COLUMNS, "columns")
    limits.check_bytes(
        sum(len(text) for row in texts for text in row), HEAD_TEXT_BYTES, "the text of a sheet's first rows"
    )
    place = header_row(texts, score)
    blocks = _blocks(chain(head[place + 1 :], numbered), len(texts[place]))
    return RawTable(texts[place], blocks, titles_in(texts[:place]), name, has_siblings, decimal_point=False)


def _blocks(numbered: Iterator[tuple[int, list[object]]], width: int) -> Iterator[RawBlock]:
    with _refusing_damage():
        while batch := list(islice(numbered, max(1, BLOCK_CELLS // width))):
            lines, rows = zip(*batch, strict=True)
            columns = [mixed_cells(column) for column in zip(*rows, strict=True)]
            yield RawBlock(columns, pa.array(np.array(lines, dtype=np.int32)))


def _repacked(file: BinaryIO, size: int) -> io.BytesIO:
    """A fresh archive, as SINERGOX writes some whose headers disagree, and calamine refuses those."""
    fresh = io.BytesIO()
    with zipfile.ZipFile(file) as source, zipfile.ZipFile(fresh, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        entries = {entry.filename: entry for entry in source.infolist()}
        if not any(name.lower().startswith("xl/workbook.") or name == "content.xml" for name in entries):
            raise UnreadableFile("it is a zip archive, not a workbook. Unpack it, and load its files.")
        limits.check_unpacked(sum(entry.file_size for entry in entries.values()), size, limits.WORKBOOK_UNPACKED_BYTES)
        for name, entry in entries.items():
            with source.open(entry) as part:
                is_sheet = re.search(rb"<(\w+:)?worksheet[\s>]", part.read(XML_HEAD_BYTES))
            with source.open(entry) as part, copy.open(name, "w", force_zip64=entry.file_size > limits.GIB) as out:
                if is_sheet:
                    out.writelines(_with_failures_shown(part))
                else:
                    shutil.copyfileobj(part, out)
    fresh.seek(0)
    return fresh


def _with_failures_shown(part: IO[bytes]) -> Iterator[bytes]:
    """Turns failed formulas, which calamine reads as empty, into text."""
    rest = b""
    while chunk := part.read(XML_CHUNK_BYTES):
        text, end, rest = (rest + chunk).rpartition(b"row>")
        limits.check_bytes(len(rest), 4 * XML_CHUNK_BYTES, "a row")
        text += end
        if b't="e"' in text:
            text = _ERROR_CELL.sub(rb'\1t="str"', text)
        yield _UNCOMPUTED_CELL.sub(rb'\1 t="str"><v>#formula never computed</v></c>', text) if b"</f>" in text else text
    yield rest


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (UnreadableFile, MemoryError, GeneratorExit):
        raise
    except PasswordError as error:
        raise UnreadableFile("the workbook has a password. Save a copy without one.") from error
    except BaseException as error:  # a panic in calamine is no Exception
        if "limit exceeded" in str(error):
            raise UnreadableFile(f"a sheet spans more than the limit of its reader. {limits.SHRINK}") from error
        if isinstance(error, zipfile.BadZipFile | zlib.error | EOFError):
            raise UnreadableFile("the workbook is cut short or damaged. Copy or download it again.") from error
        raise UnreadableFile(
            "our libraries cannot decode this workbook. If a spreadsheet opens it, save it from there as .xlsx or CSV."
        ) from error
