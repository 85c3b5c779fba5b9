import os
import shutil
import threading
from concurrent.futures import ThreadPoolExecutor, wait

import pytest

from python_assets.upkeep.garbage import collect_garbage
from python_assets.workspace.files import partial_path
from python_assets.workspace.objects import JSON, ORIGINAL, PARQUET
from python_assets.workspace.revisions import latest_revision
from tests.faults.scene import MONTH, SMALL, at_each_write, contents, demand_of, solve_study, whole_state
from tests.support.settling import run
from tests.support.storing import store_tables


def files(workspace):
    return {name: content for name, content in contents(workspace.root).items() if content not in (True, b"")}


def test_gc_removes_what_nothing_names_and_only_that(cxc, workspace):
    store_tables(workspace, demand_of(1_200))  # a load that no revision has used,
    store_tables(workspace, demand_of(1_300))  # and that is no longer the latest
    (workspace.objects.folder / "00").mkdir(exist_ok=True)
    (workspace.objects.folder / "00" / "notes.json").write_text("the user's")
    partial_path(workspace.root / "young").write_text("its writer may be alive")
    kept = files(workspace)

    for suffix in (PARQUET, JSON, ORIGINAL):
        workspace.objects.put_bytes(b"unused", suffix)
    partial_path(workspace.root / "loads" / "dead").write_text("dead")
    (old := partial_path(workspace.root / "old")).write_text("dead")
    os.utime(old, (0, 0))
    littered = files(workspace)

    assert "Would remove 3 unused objects and 2 partial files" in cxc("gc", "--dry-run").out
    assert files(workspace) == littered
    assert cxc("gc", "--json").json["bytes"] == 3 * len("unused") + 2 * len("dead")
    assert files(workspace) == kept


def test_gc_removes_nothing_if_an_old_manifest_cannot_be_read(cxc, workspace):
    workspace.objects.put_bytes(b"unused", PARQUET)
    workspace.revisions(MONTH).path(1).write_text("")
    before = files(workspace)
    assert "Nothing was removed" in cxc("gc").err
    assert files(workspace) == before


def test_one_wrong_digit_in_a_manifest_does_not_lose_its_table(workspace):
    path, sha256 = workspace.revisions(MONTH).path(2), latest_revision(workspace, MONTH).tables[SMALL].sha256
    path.write_text(path.read_text().replace(sha256, f"{int(sha256, 16) ^ 1:064x}"))
    assert collect_garbage(workspace) == []


def test_gc_keeps_the_originals_of_an_unpacked_bundle(cxc, workspace, tmp_path):
    cxc("bundle", MONTH, "--out", tmp_path / "month.zip")
    cxc("unbundle", tmp_path / "month.zip", "--out", tmp_path / "unpacked")
    assert cxc("gc", "--workspace", tmp_path / "unpacked", "--json").json["files"] == []


@pytest.mark.parametrize("writer", ["load", "run", "study"])
def test_gc_waits_for_a_writer_whose_files_are_not_yet_named(workspace, writer):
    store_tables(workspace, demand_of(1_200))
    shutil.rmtree(workspace.root / "studies")
    assert collect_garbage(workspace)
    write = {
        "load": lambda: store_tables(workspace, demand_of(1_300)),
        "run": lambda: run(workspace, MONTH, [SMALL]),
        "study": lambda: solve_study(workspace),
    }[writer]
    collections, once = [], threading.Lock()

    def collect_before_the_manifest_appears():
        is_about_to = any(path.parts[-3] != "objects" for path in workspace.root.rglob("*.partial"))
        if is_about_to and once.acquire(blocking=False):
            collections.append(pool.submit(collect_garbage, workspace))
            wait(collections, timeout=0.5)

    with ThreadPoolExecutor() as pool, at_each_write(collect_before_the_manifest_appears):
        write()
    assert [done.result() for done in collections] == [[]]
    whole_state(workspace)
