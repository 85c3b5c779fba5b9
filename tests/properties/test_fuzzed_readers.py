"""Any bytes give rows or a refusal, and a small file cannot ask for a vast amount of memory or time."""

import json
import os

import pyarrow as pa
import pytest

from python_assets.errors import InputError
from python_assets.ingestion.findings import Log
from python_assets.ingestion.readers import parquet_reader
from python_assets.ingestion.readers.reading import open_raw
from tests.properties import seeds
from tests.properties.effort import EFFORT
from tests.properties.fuzzing import ODS, READERS, XLSX, any_bytes, attempts, load

pytestmark = pytest.mark.usefixtures("direct_checks")

SHEET, LINKS = "xl/worksheets/sheet1.xml", "xl/_rels/workbook.xml.rels"
WIDE_HEADER = b"date,hour,kwh" + b"," * 16_000 + b"\n"


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)


@pytest.mark.parametrize("reader", READERS)
def test_damaged_files_are_read_or_refused(reader):
    outcomes = attempts(reader, 40 * EFFORT)
    assert outcomes["refused"]
    assert outcomes["read"] or reader is any_bytes  # or the damage never gets past the first check


def edited(parts, name, old, new):
    assert old in parts[name]
    return parts | {name: parts[name].replace(old, new)}


def with_far_cell(reference):
    return edited(XLSX, SHEET, b"</sheetData>", b"<row><c %b><v>1</v></c></row></sheetData>" % reference)


def with_sheet_elsewhere(parts):
    moved = {"xl/other.xml" if name == SHEET else name: part for name, part in parts.items()}
    return edited(moved, LINKS, b"worksheets/sheet1", b"other")


def with_repeats(rows, columns):
    repeated = edited(
        ODS, "content.xml", b"<table:table-row>", b'<table:table-row table:number-rows-repeated="%d">' % rows
    )
    return edited(repeated, "content.xml", b'columns-repeated="2"', b'columns-repeated="%d"' % columns)


def repeated_text(length, rows):
    return {"plant": pa.DictionaryArray.from_arrays(pa.repeat(pa.scalar(0, pa.int32()), rows), ["A" * length])}


SMALL_BUT_VAST = {
    "far cell.xlsx": (lambda: seeds.zipped(with_far_cell(b'r="XFD1048576"')), "a sheet spans more"),
    "far cell spelt oddly.xlsx": (lambda: seeds.zipped(with_far_cell(b"r = 'xfd1048576'")), "a sheet spans more"),
    "sheet elsewhere.xlsx": (
        lambda: seeds.zipped(with_sheet_elsewhere(with_far_cell(b'r="XFD1048576"'))),
        "a sheet spans more",
    ),
    "repeated cells.ods": (lambda: seeds.zipped(with_repeats(3_000, 16_000)), "a sheet spans more"),
    "blank lines.csv": (lambda: WIDE_HEADER + b"\n" * 1_000, "lack most of its columns"),
    "short rows.csv": (lambda: WIDE_HEADER + b"1,1,1\n" * 1_000, "lack most of its columns"),
    "long gap.csv": (lambda: b"date,hour,kwh\n2024" + b" " * 100_000 + b"x,1,1\n", "is not a date"),
    "a key each.json": (lambda: json.dumps([{key: 1} for key in range(3_000)]).encode(), "lack most of its columns"),
    "nested.json": (lambda: b"[" * 100_000, "cut short or damaged"),
    "one text.parquet": (lambda: seeds.parquet(repeated_text(100_000, 6_000), store_schema=False), "limit of 512 MiB"),
}


@pytest.mark.parametrize("name", SMALL_BUT_VAST)
def test_a_small_file_that_stands_for_a_vast_one_is_refused(tmp_path, name):
    content, cause = SMALL_BUT_VAST[name]
    with pytest.raises(InputError, match=cause):
        load(tmp_path, name, content(), table="demand")


def test_the_empty_cells_that_end_a_libreoffice_sheet_do_not_count(tmp_path):
    empty = b'<table:table-cell table:number-columns-repeated="16384"/>'
    rest = b'<table:table-row table:number-rows-repeated="1048574">%b</table:table-row></table:table>' % empty
    (rows,) = load(tmp_path, "book.ods", seeds.zipped(edited(ODS, "content.xml", b"</table:table>", rest)))
    assert rows["plant"].to_pylist() == ["A"]


def test_a_wide_parquet_file_is_read_in_shorter_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet_reader, "BLOCK_CELLS", 1_000)
    (tmp_path / "wide").write_bytes(seeds.parquet({f"c{place}": [1] * 25 for place in range(100)}))
    with open_raw(tmp_path / "wide", len, None, Log()) as (raw,):
        assert [len(block.lines) for block in raw.blocks] == [10, 10, 5]


@pytest.mark.parametrize("encoding", ["PLAIN", "DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY"])
def test_parquet_text_is_read_in_any_encoding(tmp_path, encoding):
    content = seeds.parquet(seeds.COLUMNS, use_dictionary=False, column_encoding={"plant": encoding})
    (rows,) = load(tmp_path, "availability.parquet", content)
    assert rows["plant"].to_pylist() == ["A", "B"]


def test_small_row_groups_are_read_as_one_block(tmp_path):
    day = {"date": ["2024-12-01"] * 24, "hour": list(range(24)), "kwh": [1] * 24}
    (rows,) = load(tmp_path, "demand.parquet", seeds.parquet(day, row_group_size=5))
    assert rows["hour"].to_pylist() == list(range(1, 25))
