"""The `cxc` program computes in other processes, which must give the same results and must never outlive it."""

import os
import signal
import subprocess
import sys
from contextlib import closing, contextmanager, suppress

import psutil
import pytest

from python_assets.engine import batches, workers
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.engine.workers import Workers
from python_assets.workspace.revisions import PUBLISH_LOCK, latest_revision
from tests.support.servers import CXC, wait_for

MONTHS = ["2025-02", "2025-03"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")


def tables(workspace):
    return [latest_revision(workspace, month).tables for month in MONTHS]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def default_ctrl_c():
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell that runs the tests in the background ignores it


def worker_of(run):
    with suppress(psutil.Error):
        return next(
            (child for child in psutil.Process(run.pid).children() if "spawn_main" in str(child.cmdline())), None
        )


@contextmanager
def a_run_that_cannot_publish(workspace):
    """The program, and its worker as soon as that exists."""
    options = {"stderr": subprocess.PIPE, "text": True, "start_new_session": True, "preexec_fn": default_ctrl_c}
    with workspace.lock(PUBLISH_LOCK), subprocess.Popen([CXC, "run", "2025-03"], **options) as run:
        try:
            yield run, wait_for(lambda: worker_of(run), "the worker", every_seconds=0.01)
        finally:
            run.kill()


@pytest.mark.slow
def test_a_worker_imports_nothing_from_the_current_folder(february_settled, tmp_path):
    (tmp_path / "multiprocessing.py").write_text("raise SystemExit('the user\\'s file was run')")
    done = subprocess.run([CXC, "run", "2025-03", "--select", "pe"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.slow
def test_processes_give_the_tables_that_threads_give(february_settled, rules, monkeypatch):
    monkeypatch.setattr(batches, "MONTHS_PER_PASS", 1)
    plan = plan_run(february_settled, rules, Request(MONTHS, force=True))
    list(settle(february_settled, rules, plan))
    from_threads = tables(february_settled)
    for table in from_threads[1].values():
        february_settled.objects.path(table.sha256).unlink(missing_ok=True)
    monkeypatch.setenv("PYTHONSAFEPATH", "")  # so that it is restored
    monkeypatch.setattr(workers, "ThreadPoolExecutor", type("Unusable", (), {}))
    with closing(Workers(february_settled, rules, plan, in_processes=True)) as processes:
        outcomes = list(settle(february_settled, rules, plan, workers=processes))
    assert [outcome.state.name for outcome in outcomes] == ["UNCHANGED", "UNCHANGED"]
    assert all(february_settled.objects.is_intact(table.sha256) for table in from_threads[1].values())


def test_threads_stand_in_where_processes_cannot_be_had(february_settled, rules, monkeypatch):
    def refuse(*_):
        raise OSError(38, "Function not implemented")

    monkeypatch.setenv("PYTHONSAFEPATH", "")
    monkeypatch.setattr(workers, "ProcessPoolExecutor", refuse)
    plan = plan_run(february_settled, rules, Request(["2025-03"], ["pe"]))
    with closing(Workers(february_settled, rules, plan, in_processes=True)) as threads:
        assert threads.wait_for("2025-03").revision.tables["pe"].rows == 1


def test_workers_serve_any_of_their_months_but_no_other_plan(february_settled, rules):
    def plan(months, select):
        return plan_run(february_settled, rules, Request(months, select, force=True))

    with closing(Workers(february_settled, rules, plan(MONTHS, ["pe"]))) as begun:
        assert begun.are_building(plan(["2025-03"], ["pe"]))
        assert not begun.are_building(plan(["2025-03"], ["rrid"]))
        assert not begun.are_building(plan(["2025-04"], ["pe"]))
    assert not begun.are_building(plan(MONTHS, ["pe"]))


@posix_only
@pytest.mark.slow
def test_a_killed_run_leaves_no_worker(february_settled):
    with a_run_that_cannot_publish(february_settled) as (run, worker):
        run.kill()
        assert wait_for(lambda: has_ended(worker), "the worker to end")


@posix_only
@pytest.mark.slow
def test_ctrl_c_ends_the_run_and_its_worker_without_a_traceback(february_settled):
    with a_run_that_cannot_publish(february_settled) as (run, worker):
        wait_for(lambda: worker.cpu_times().user > 0.05, "the worker to begin")
        os.killpg(run.pid, signal.SIGINT)  # as a terminal does
        assert "Traceback" not in run.communicate(timeout=120)[1]
        assert (run.wait(), has_ended(worker)) == (130, True)


@posix_only
@pytest.mark.slow
def test_a_worker_that_dies_is_reported_and_the_run_can_be_repeated(cxc, february_settled):
    with a_run_that_cannot_publish(february_settled) as (run, worker):
        worker.kill()
        errors = run.communicate(timeout=120)[1]
        assert run.wait() == 2
    assert "The process that was computing 2025-03 has died" in errors
    assert "Traceback" not in errors
    assert cxc("run", "2025-03").status == 0
