import errno
import os
import sqlite3
import subprocess
import sys
from contextlib import contextmanager
from itertools import count

import pytest

from orchestration.deployment.storage import is_damaged
from python_assets.errors import WorkspaceError
from tests.faults.scene import (
    MONTH,
    RUN_SMALL,
    SMALL,
    at_each_write,
    contents,
    copy_of,
    demand_of,
    partials,
    solve_study,
    whole_state,
)
from tests.support.servers import CXC
from tests.support.settling import run
from tests.support.storing import store_tables

NO_SPACE = os.strerror(errno.ENOSPC)
WRITERS = {
    "load": (lambda workspace: store_tables(workspace, demand_of(1_300)), (4, 2)),
    "run": (lambda workspace: run(workspace, MONTH, [SMALL]), (3, 3)),
    "study": (lambda workspace: solve_study(workspace, "another"), (3, 2)),
}


def full_from(first):
    writes = count()

    def write():
        if next(writes) >= first:
            raise OSError(errno.ENOSPC, NO_SPACE)

    return at_each_write(write)


@contextmanager
def files_limited_to(size):
    """The system itself refuses, so each library fails in its own way."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("writer", WRITERS)
def test_a_disk_that_fills_at_any_write_changes_no_record(workspace, tmp_path, writer):
    write, state_after = WRITERS[writer]
    store_tables(workspace, demand_of(1_200))
    for first in count():
        own = copy_of(workspace, tmp_path / str(first))
        try:
            with full_from(first):
                write(own)
        except (OSError, WorkspaceError) as error:
            assert NO_SPACE in str(error)
            assert str(own.root) in str(error)
            assert (whole_state(own), partials(own.root)) == ((3, 2), [])
            assert not list(own.root.glob("studies/*/another/*"))
        else:
            break
    assert first >= 2
    assert whole_state(own) == state_after


def test_a_run_says_that_the_disk_is_full_and_works_once_it_is_not(cxc, workspace):
    store_tables(workspace, demand_of(1_200))
    with full_from(0):
        refused = cxc(*RUN_SMALL)
    assert (refused.status, NO_SPACE in refused.err, "Traceback" in refused.err) == (2, True, False)
    assert cxc(*RUN_SMALL).status == 0
    assert whole_state(workspace) == (3, 3)


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(
    "command",
    [
        *(f"export {MONTH} --table demand --format {kind} --out ." for kind in ("csv", "parquet", "xlsx")),
        "attach --out views.duckdb",
        f"bundle {MONTH}",
    ],
)
def test_a_file_that_does_not_fit_leaves_the_old_one(cxc, workspace, tmp_path, monkeypatch, command):
    (out := tmp_path / "out").mkdir()
    monkeypatch.chdir(out)
    assert cxc(*command.split()).status == 0
    before = contents(out)
    with files_limited_to(500):
        refused = cxc(*command.split())
    assert (refused.status, os.strerror(errno.EFBIG) in refused.err) == (2, True)
    assert contents(out) == before


def test_a_full_disk_is_not_taken_for_damage_to_dagsters_records(tmp_path):
    for name in ("event_log.db", "runs.db", "schedules.db"):
        database = sqlite3.connect(tmp_path / name)
        database.executescript("pragma journal_mode = wal; create table events (id)")
        database.close()
    with files_limited_to(0):
        mistaken = is_damaged(tmp_path)
    assert not mistaken


@pytest.mark.skipif(sys.platform == "win32", reason="Windows reports a closed pipe in another way")
@pytest.mark.parametrize("command", ["status", f"show demand {MONTH}"], ids=["short", "long"])
def test_a_closed_pipe_ends_a_command_in_silence(workspace, monkeypatch, command):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run([CXC, *command.split()], stdout=pipe, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr) == (1, "")
