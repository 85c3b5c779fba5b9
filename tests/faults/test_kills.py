"""A kill leaves the disk as it is at that moment, so a copy taken before each write stands for a kill there."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from python_assets.upkeep.garbage import collect_garbage
from tests.faults.scene import (
    MONTH,
    RUN_SMALL,
    SMALL,
    at_each_write,
    contents,
    copy_of,
    demand_of,
    partials,
    whole_state,
)
from tests.support.settling import run
from tests.support.storing import store_tables

# The real command, which is sent SIGKILL as it is about to put a file whose path has the given text in its place.
KILLED = """
import os, signal, sys
from orchestration.cli.main import main

def kill(event, arguments):
    if event == "os.rename" and sys.argv[1] in str(arguments[1]):
        os.kill(os.getpid(), signal.SIGKILL)

sys.addaudithook(kill)
main(sys.argv[2:])
"""
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGKILL")


def killed_at(text, *arguments):
    assert subprocess.run([sys.executable, "-c", KILLED, text, *map(str, arguments)]).returncode == -signal.SIGKILL


def test_a_load_killed_at_any_write_stores_nothing_and_can_be_repeated(workspace, tmp_path):
    left = []
    with at_each_write(lambda: left.append(copy_of(workspace, tmp_path / str(len(left))))):
        store_tables(workspace, demand_of(1_200))
    assert len(left) == 6  # the original, the piece and the record; two moments of each
    for killed in left:
        assert whole_state(killed) == (2, 2)
        store_tables(killed, demand_of(1_200))
        assert whole_state(killed) == (3, 2)
        assert [each.kind for each in collect_garbage(killed)] == ["partial file"]
        assert contents(killed.objects.folder) == contents(workspace.objects.folder)


def test_a_run_killed_at_any_write_publishes_nothing_and_can_be_repeated(workspace, tmp_path):
    store_tables(workspace, demand_of(1_200))
    left = []
    with at_each_write(lambda: left.append(copy_of(workspace, tmp_path / str(len(left))))):
        undisturbed = run(workspace, MONTH, [SMALL]).hashes
    assert len(left) >= 4
    for killed in left:
        assert whole_state(killed) == (3, 2)
        assert run(killed, MONTH, [SMALL]).hashes == undisturbed
        assert whole_state(killed) == (3, 3)


def test_an_export_killed_at_any_write_leaves_each_file_old_or_new(cxc, workspace, tmp_path):
    out, left = tmp_path / "out", []
    export = ("export", MONTH, "--out", out, "--table", SMALL, "--table", "demand")
    cxc(*export, "--revision", 1)
    old = contents(out)
    with at_each_write(lambda: left.append(contents(out))):
        cxc(*export)
    new = contents(out)
    assert len(left) == len(old) == 2
    assert all(old[name] != new[name] and files[name] in (old[name], new[name]) for files in left for name in old)


@posix_only
@pytest.mark.slow
def test_after_a_real_kill_of_a_run_no_lock_is_held(cxc, workspace):
    store_tables(workspace, demand_of(1_200))
    killed_at("000003.json", *RUN_SMALL)
    assert whole_state(workspace) == (3, 2)
    assert {file["kind"] for file in cxc("gc", "--json").json["files"]} == {"unused object", "partial file"}
    assert not list(workspace.root.glob("locks/storing-*"))
    assert cxc(*RUN_SMALL).status == 0
    assert whole_state(workspace) == (3, 3)


@posix_only
def test_what_a_killed_export_left_is_removed_by_a_later_one(cxc, workspace, tmp_path):
    export = ("export", MONTH, "--out", tmp_path / "out", "--table", SMALL)
    killed_at(".csv", *export)
    (partial,) = (tmp_path / "out").iterdir()
    young = shutil.copy(partial, partial.with_name(f".{'0' * 32}.partial"))  # its writer may be alive
    os.utime(partial, (0, 0))
    assert cxc(*export).status == 0
    assert partials(tmp_path / "out") == [young]
