import hashlib
import shutil
import zipfile

import pyarrow as pa
import pytest

from python_assets.audit import bundle
from tests.properties import crafted
from tests.support.revised import MONTH, revised_workspace


@pytest.fixture
def archive(cxc, tmp_path, tmp_path_factory):
    revised_workspace(tmp_path_factory)
    assert cxc("bundle", MONTH, "--out", tmp_path / "month.zip").status == 0
    return tmp_path / "month.zip"


def test_a_bundle_is_verified_and_opened_without_its_workspace(cxc, archive, tmp_path):
    rrid = cxc("show", "rrid", MONTH, "--json").json
    again = cxc("bundle", MONTH, "--out", tmp_path / "again.zip", "--json").json
    shutil.rmtree(tmp_path / "workspace")
    report = cxc("verify", archive, "--json").json
    assert (report["finding"], report["revision"], report["bundle_sha256"]) == ("verified", 2, again["sha256"])

    assert cxc("unbundle", archive, "--out", tmp_path / "workspace").status == 0
    assert cxc("show", "rrid", MONTH, "--json").json == rrid
    assert cxc("status", "--json").json[0]["state"] == "current"
    assert "not an empty folder" in cxc("unbundle", archive, "--out", tmp_path / "workspace").err


def test_a_scenario_without_its_originals_verifies_and_says_what_it_lacks(cxc, archive):
    cxc("run", MONTH, "--scenario", "low", "--set", "pe=250", "--select", "pe")
    cxc("bundle", MONTH, "--scenario", "low", "--without-originals", "--out", archive)
    with zipfile.ZipFile(archive) as opened:
        assert not [name for name in opened.namelist() if name.endswith(".original")]
    finished = cxc("verify", archive)
    assert (finished.status, "left out the original files" in finished.out) == (0, True)


def test_a_changed_member_is_altered_data(cxc, archive, tmp_path):
    with zipfile.ZipFile(archive) as old, zipfile.ZipFile(tmp_path / "changed.zip", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name) + (b"x" if name.endswith(".original") else b""))
    finished = cxc("verify", tmp_path / "changed.zip")
    assert (finished.status, "altered data" in finished.out) == (1, True)

    content = bytearray(archive.read_bytes())
    content[len(content) // 2 : len(content) // 2 + 400] = bytes(400)
    archive.write_bytes(content)
    assert cxc("unbundle", archive, "--out", tmp_path / "opened").status == 1
    assert not (tmp_path / "opened").exists()


@pytest.mark.parametrize(
    "name", ["../outside.json", "{folder}/outside.json", "..\\outside.json", "scenarios/../2024-12/000001.json"]
)
def test_a_member_cannot_leave_the_folder(cxc, archive, tmp_path, name):
    with zipfile.ZipFile(archive, "a") as opened:
        opened.writestr(name.format(folder=tmp_path), "{}")
    before = sorted(tmp_path.rglob("*"))
    finished = cxc("unbundle", archive, "--out", tmp_path / "opened")
    assert (finished.status, "Nothing was unpacked" in finished.err) == (2, True)
    assert sorted(tmp_path.rglob("*")) == before


@pytest.mark.parametrize("limit", ["MOST_MEMBERS", "MOST_BYTES", "MOST_JSON_BYTES"])
def test_a_bundle_over_a_limit_is_neither_written_nor_opened(cxc, archive, tmp_path, monkeypatch, limit):
    monkeypatch.setattr(bundle, limit, 10)
    for finished in (cxc("verify", archive), cxc("bundle", MONTH, "--out", tmp_path / "large.zip")):
        assert (finished.status, "more than" in finished.err) == (2, True)


def test_another_kind_of_file_is_bad_input(cxc, tmp_path):
    (tmp_path / "notes.zip").write_text("notes")
    assert [cxc("verify", tmp_path / name).status for name in ("notes.zip", "absent.zip")] == [2, 2]


def test_a_table_that_stands_for_a_vast_one_is_refused(cxc, archive, tmp_path):
    table = crafted.row_groups(8, lambda _: {"kwh": pa.repeat(1.0, 1_000_000)})
    sha256 = hashlib.sha256(table).hexdigest()
    with zipfile.ZipFile(archive, "a") as opened:
        opened.writestr(f"objects/{sha256[:2]}/{sha256}.parquet", table)
    finished = cxc("unbundle", archive, "--out", tmp_path / "opened")
    assert (finished.status, "for a file of its size" in finished.err) == (2, True)
    assert not (tmp_path / "opened").exists()


def test_compressed_originals_give_the_same_bundle(cxc, archive, tmp_path):
    originals = list((tmp_path / "workspace").rglob("*.original"))
    for path in originals:
        path.with_suffix(".zst").write_bytes(pa.compress(path.read_bytes(), "zstd", asbytes=True))
        path.unlink()
    assert originals
    assert cxc("bundle", MONTH, "--out", tmp_path / "again.zip").status == 0
    assert (tmp_path / "again.zip").read_bytes() == archive.read_bytes()
