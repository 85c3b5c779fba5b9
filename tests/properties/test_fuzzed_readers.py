"""Any bytes give rows or a refusal, and a small file cannot ask for a vast amount of memory or time."""

import os
from datetime import date

import pyarrow as pa
import pytest

from python_assets.errors import InputError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile
from python_assets.ingestion.step2_read import parquet_reader
from python_assets.ingestion.step2_read.isolation import isolated
from python_assets.ingestion.step2_read.raw_cells import RawBlock
from tests.properties import crafted, seeds
from tests.properties.effort import EFFORT
from tests.properties.fuzzing import ODS, READERS, XLS, XLSB, any_bytes, attempts, load

pytestmark = pytest.mark.usefixtures("direct_checks")


@pytest.fixture(autouse=True)
def small_and_quick(monkeypatch):
    monkeypatch.setattr(limits, "READER_BYTES", 256 * limits.MIB)
    monkeypatch.setattr(limits, "READER_BYTES_PER_BYTE", 0)


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.slow
def test_damaged_files_are_read_or_refused(reader):
    outcomes = attempts(reader, 40 * EFFORT)
    assert outcomes["refused"]
    assert outcomes["read"] or reader is any_bytes  # or the damage never gets past the first check


@pytest.mark.parametrize(
    ("name", "content"), [("book.xls", XLS), ("book.xlsb", seeds.zipped(XLSB))], ids=["xls", "xlsb"]
)
def test_the_binary_workbooks_are_read_until_they_are_damaged(tmp_path, name, content):
    (rows,) = load(tmp_path, name, content)
    assert rows.select(["date", "hour", "plant", "kw"]).to_pylist() == [
        {"date": date(2024, 12, 2), "hour": 1, "plant": "A", "kw": 1.5},
        {"date": date(2024, 12, 13), "hour": 24, "plant": "B", "kw": 7},
    ]


@pytest.mark.parametrize("name", crafted.STOPPED_EARLY)
def test_a_small_file_that_stands_for_a_vast_one_is_refused(tmp_path, name):
    content, cause = crafted.STOPPED_EARLY[name]
    with pytest.raises(InputError, match=cause):
        load(tmp_path, name, content(), table="demand")


@pytest.mark.parametrize("name", crafted.STOPPED_LATE)
@pytest.mark.slow
def test_a_file_that_takes_too_much_memory_is_refused_and_the_next_is_read(tmp_path, name):
    content, cause = crafted.STOPPED_LATE[name]
    with pytest.raises(InputError, match=cause):
        load(tmp_path, name, content(1), table="demand")
    assert load(tmp_path, "availability.parquet", seeds.parquet(seeds.COLUMNS))


@pytest.mark.parametrize(
    ("lowered", "content", "cause"),
    [
        ({"DECODED_FREELY_BYTES": 1}, lambda: crafted.empty_cells(1), "200 times its size"),
        ({"READER_SECONDS": 0, "READER_SECONDS_PER_MIB": 0}, lambda: crafted.hours_across(1), "0 seconds"),
        ({"ROWS_TOGETHER_FREELY": 0}, lambda: crafted.hours_across(100), "rows in one month"),
        ({"ROWS_FREELY": 0}, lambda: crafted.hours_across(1_000), "rows for a file of its size"),
        ({}, lambda: crafted.counted_dates(1), "10,000 other values of date are not a date"),
        ({"HELD_BYTES": 10_000}, lambda: crafted.hours_across(100), "limit of 0 MiB for demand of 2024-12"),
    ],
)
def test_what_a_file_unpacks_to_is_limited_too(tmp_path, monkeypatch, lowered, content, cause):
    for name, value in {"READER_BYTES": limits.GIB, **lowered}.items():
        monkeypatch.setattr(limits, name, value)
    with pytest.raises(InputError, match=cause):
        load(tmp_path, "demand", content())


@pytest.mark.parametrize(("decoder", "cause"), [((sum, range(10**18)), "1 seconds"), ((os.abort,), "or failed")])
def test_a_decoder_that_never_ends_or_that_crashes_gives_a_refusal(monkeypatch, decoder, cause):
    monkeypatch.setattr(limits, "READER_SECONDS", 1)
    with pytest.raises(UnreadableFile, match=cause), isolated(0, *decoder):
        pass


def test_the_empty_cells_that_end_a_libreoffice_sheet_do_not_count(tmp_path):
    empty = b'<table:table-cell table:number-columns-repeated="16384"/>'
    rest = b'<table:table-row table:number-rows-repeated="1048574">%b</table:table-row></table:table>' % empty
    (rows,) = load(tmp_path, "book.ods", seeds.zipped(crafted.edited(ODS, "content.xml", b"</table:table>", rest)))
    assert rows["plant"].to_pylist() == ["A"]


def test_a_wide_parquet_file_is_read_in_shorter_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(parquet_reader, "BLOCK_CELLS", 1_000)
    (tmp_path / "wide").write_bytes(seeds.parquet({f"c{place}": [1] * 25 for place in range(100)}))
    (raw,) = parquet_reader.read_parquet(tmp_path / "wide")
    assert [len(block.lines) for block in raw.blocks] == [10, 10, 5]


def test_a_large_block_is_passed_on_in_parts_that_keep_their_lines(monkeypatch):
    monkeypatch.setattr("python_assets.ingestion.step2_read.raw_cells.PART_BYTES", 2 * 8)
    parts = RawBlock([pa.array([1.0, 2, 3, 4, 5])], pa.array([7, 8, 9, 10, 11])).in_parts()
    found = [(part.columns[0].to_pylist(), part.lines.to_pylist()) for part in parts]
    assert found == [([1, 2], [7, 8]), ([3], [9]), ([4, 5], [10, 11])]
