"""Workspaces that are read-only, moved, oddly named or of a newer format."""

import errno
import io
import os
import shlex
import sys

import pytest
import typer

from orchestration.cli.main import app
from orchestration.instance import open_instance, serving_instance
from python_assets.errors import InputError, WorkspaceError
from python_assets.workspace import Workspace
from python_assets.workspace.folder import ENVIRONMENT_VARIABLE, FORMAT_VERSION, MARKER
from tests.faults.scene import KIND, MONTH, RUN_SMALL, SCENARIO, SMALL, STUDY, contents, demand_of, whole_state
from tests.support.storing import store_tables

READERS = [
    "status",
    f"show {SMALL} {MONTH}",
    f"show pe {MONTH} --scenario {SCENARIO}",
    "sql 'from demand'",
    f"export {MONTH} --out exported",
    f"explain {SMALL} {MONTH} date={MONTH}-01 plant=GAS",
    f"diff {MONTH}",
    f"verify {MONTH}",
    f"bundle {MONTH}",
    "attach --out views.duckdb",
    "scenarios",
    f"studies {KIND} {STUDY}",
    "gc --dry-run",
]
OTHERS = [
    "dbt build",
    "explore",
    "data-docs --out site",
    "load absent.csv",
    f"run {MONTH}",
    f"fetch {MONTH} --config absent.toml",
    f"reconcile {MONTH}",
    f"report {MONTH} --out report.html",
    f"solve {KIND}",
    "demo",
    "ui",
    "cluster init",
    "cluster worker",
    "gc",
    "repair",
]
NEED_NO_WORKSPACE = {"lineage", "parameters", "sample", "suites", "template", "unbundle"}


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def assert_all_read(cxc):
    for command in READERS:
        done = cxc(*shlex.split(command))
        assert done.status == (1 if command.startswith("diff") else 0), (command, done.err)  # the revisions differ


def test_a_read_only_workspace_is_read_and_refuses_writers(cxc, workspace, monkeypatch):
    def refusing(operation, writes):
        def call(path, *arguments, **options):
            if str(path).startswith(str(workspace.root)) and writes(*arguments, **options):
                raise OSError(errno.EROFS, os.strerror(errno.EROFS), str(path))
            return operation(path, *arguments, **options)

        return call

    store_tables(workspace, demand_of(1_200))  # so that there is something to run
    before = contents(workspace.root)
    monkeypatch.setattr(io, "open", refusing(io.open, lambda mode="r", *_, **__: "r" not in mode))
    monkeypatch.setattr(os, "open", refusing(os.open, lambda flags, *_, **__: flags & (os.O_WRONLY | os.O_RDWR)))
    monkeypatch.setattr(os, "mkdir", refusing(os.mkdir, lambda *_, **__: True))
    assert_all_read(cxc)
    for command in (RUN_SMALL, ["gc"], ["repair"]):
        refused = cxc(*command)
        assert (refused.status, os.strerror(errno.EROFS) in refused.err) == (2, True)
    with pytest.raises(WorkspaceError, match="cannot be written"):
        store_tables(workspace, demand_of(1_100))
    assert contents(workspace.root) == before


def test_a_workspace_moved_to_an_odd_path_keeps_its_results_and_its_runs(cxc, workspace, tmp_path, monkeypatch):
    assert cxc(*RUN_SMALL, "--force").status == 0
    name = "Liquidación de O'Brien [año=2024] {a,b} 100%41 #1" + ("" if sys.platform == "win32" else ' "*?"')
    moved = Workspace.open(workspace.root.rename(tmp_path / name))
    monkeypatch.setenv(ENVIRONMENT_VARIABLE, str(moved.root))
    assert_all_read(cxc)
    store_tables(moved, demand_of(1_200))
    done = cxc(*RUN_SMALL)
    assert (done.status, "Warning: the UI" in done.err, whole_state(moved)) == (0, False, (3, 3))
    with open_instance(moved) as instance:
        assert [run.is_success for run in instance.get_runs()] == [True, True]
    assert list(tmp_path.glob("Liq*")) == [moved.root]
    with pytest.raises(InputError, match="square brackets"):
        serving_instance(moved)


def test_every_command_refuses_a_newer_format_and_changes_nothing(cxc, workspace):
    commands = [shlex.split(command) for command in (*READERS, *OTHERS)]
    assert {name for name, *_ in commands} == set(typer.main.get_command(app).commands) - NEED_NO_WORKSPACE
    (workspace.root / MARKER).write_text(f'{{"format": {FORMAT_VERSION + 1}}}')
    before = contents(workspace.root)
    for command in commands:
        refused = cxc(*command)
        assert (refused.status, "Upgrade cxc" in refused.err) == (2, True), (command, refused.err)
    assert contents(workspace.root) == before
