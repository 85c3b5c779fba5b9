"""Files that were just loaded are known by their hash, but only where reading them would give the same outcome."""

from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from python_assets.ingestion import load
from python_assets.ingestion.step6_store import last_load, writing
from python_assets.upkeep.garbage import collect_garbage
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.objects import COMPRESSED, ORIGINAL, content_of, file_sha256

pytestmark = pytest.mark.usefixtures("direct_checks")

FILES = {"demand.csv": "date,hour,kwh,note\n01/02/2024,1,5,x\n"}
LARGE = {"demand.csv": "date,hour,kwh\n2024-12-01,1,5\n" + "\n" * 70_000}


@pytest.fixture
def reads(monkeypatch):
    files, take_file = [], load.take_file
    monkeypatch.setattr(load, "take_file", lambda file, pending: files.append(file) or take_file(file, pending))
    return files


def test_the_same_load_is_not_read_again_and_reports_the_same(desk, reads):
    desk.load(FILES)
    remembered = desk.load(FILES)
    assert len(reads) == 1
    (desk.workspace.root / "cache" / "last-load.json").write_text("[")
    assert remembered == desk.load(FILES)
    assert (len(reads), remembered.changed, len(remembered.warnings)) == (2, {}, 2)


def test_other_content_options_or_stored_rows_are_loaded(desk):
    desk.load(FILES)
    assert desk.load(FILES, dates="month-first").changed == {"demand": ["2024-01"]}
    desk.load(FILES)
    assert desk.load({"demand.csv": FILES["demand.csv"].replace(",5,", ",6,")}).changed == {"demand": ["2024-02"]}
    note = (desk.workspace.root / "cache" / "last-load.json").read_bytes()
    desk.load({"demand_2.csv": FILES["demand.csv"]})
    (desk.workspace.root / "cache" / "last-load.json").write_bytes(note)
    desk.load_paths("demand.csv")
    assert desk.stored("demand", "kwh") == [5, 6]


def test_other_code_reads_the_files_again(desk, reads, monkeypatch):
    desk.load(FILES)
    monkeypatch.setattr(last_load, "_code_sha256", lambda: "a later release")
    desk.load(FILES)
    assert len(reads) == 2


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_bytes(path.read_bytes()[:-3])])
def test_a_large_original_is_compressed_and_loading_again_mends_it(desk, harm):
    desk.load(LARGE)
    objects, sha256 = desk.workspace.objects, file_sha256(Path("demand.csv"))
    path = objects.path(sha256, ORIGINAL)
    assert (path.suffix, path.stat().st_size < 1_000, collect_garbage(desk.workspace)) == (COMPRESSED, True, [])
    harm(path)
    assert not objects.is_intact(sha256, ORIGINAL)
    desk.load(LARGE)
    assert b"".join(content_of(path)) == Path("demand.csv").read_bytes()


def test_pieces_in_the_first_releases_encoding_stay_and_are_mended(desk, monkeypatch):
    def as_first_released(rows):
        sink, plain = pa.BufferOutputStream(), [pa.array(column.to_pylist(), column.type) for column in rows.columns]
        plain = [column.dictionary_decode() if pa.types.is_dictionary(column.type) else column for column in plain]
        pq.write_table(pa.table(plain, rows.column_names), sink, compression="zstd", store_schema=False)
        return sink.getvalue().to_pybytes()

    with monkeypatch.context() as patched:
        patched.setattr(writing, "piece_bytes", as_first_released)
        desk.load(LARGE)
    before = latest_load(desk.workspace)
    desk.load(LARGE, merge=True)
    desk.workspace.objects.path(desk.pieces("demand")["2024-12"].sha256).unlink()
    assert "has mended it" in desk.load(LARGE).warnings[0]
    assert latest_load(desk.workspace) == before
