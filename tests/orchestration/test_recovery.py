"""Runs that are interrupted or killed, and records that are damaged."""

import signal
import subprocess
import sys

import dagster as dg
import pytest
from dagster._core.launcher import WorkerStatus

from orchestration.instance import dagster_home, open_instance, settings_path
from python_assets.engine import batches, settle
from python_assets.workspace.revisions import PUBLISH_LOCK, latest_revision
from tests.support.servers import CXC, wait_for

pytestmark = pytest.mark.slow


def overwrite(content, start=0):
    def damage(path):
        whole = path.read_bytes()
        path.write_bytes(whole[:start] + content * (len(whole) - start))

    return damage


@pytest.mark.parametrize(
    ("name", "damage"),
    [("event_log.db", overwrite(b"x")), ("event_log.db", overwrite(b"")), ("runs.db", overwrite(b"\0", 16384))],
)
def test_damaged_records_are_set_aside(cxc, february_settled, name, damage):
    open_instance(february_settled).dispose()
    damage(dagster_home(february_settled) / "records" / name)
    done = cxc("run", "2025-03", "--select", "pe")
    assert done.status == 0
    assert "records-damaged" in done.err
    with open_instance(february_settled) as instance:
        assert [run.is_success for run in instance.get_runs()] == [True]


def test_bad_settings_stop_the_ui_and_not_a_run(cxc, february_settled):
    open_instance(february_settled).dispose()
    settings_path(february_settled).write_text("storage: [")
    done = cxc("run", "2025-03", "--select", "pe")
    assert done.status == 0
    assert "the UI will not show this run" in done.err
    refused = cxc("cluster", "worker")
    assert refused.status == 2
    assert "dagster.yaml" in refused.err
    assert cxc("cluster", "init").status == 2  # it would overwrite them


def test_an_interrupted_backfill_resumes(cxc, february_settled, monkeypatch):
    def publish_then_interrupt(workspace, draft):
        if draft.month == "2025-03":
            signal.raise_signal(signal.SIGINT)
        return publish(workspace, draft)

    publish = settle.publish
    with monkeypatch.context() as patch:
        patch.setattr(batches, "MONTHS_PER_PASS", 1)
        patch.setattr(settle, "publish", publish_then_interrupt)
        interrupted = cxc("run", "2025-02..2025-03", "--select", "pe", "--prefer", "published")
    assert interrupted.status == 130
    assert latest_revision(february_settled, "2025-03") is None

    assert cxc("run", "2025-02..2025-03", "--select", "pe", "--prefer", "published").status == 0
    with open_instance(february_settled) as instance:
        resumed, first = instance.get_runs()
        assert first.is_finished
        assert resumed.tags["dagster/asset_partition_range_start"] == "2025-03"
        assert instance.get_materialized_partitions(dg.AssetKey("pe")) == {"2025-02", "2025-03"}


@pytest.mark.skipif(sys.platform == "win32", reason="there `cxc` is a launcher, whose death leaves the run alive")
def test_the_monitor_can_tell_a_killed_run_from_a_live_one(cxc, february_settled):
    with open_instance(february_settled) as instance:
        with (
            february_settled.lock(PUBLISH_LOCK),
            subprocess.Popen([CXC, "run", "2025-03", "--select", "pe"]) as process,
        ):
            try:
                started = dg.RunsFilter(statuses=[dg.DagsterRunStatus.STARTED])
                (run,) = wait_for(lambda: instance.get_runs(started), "the run to start")
                assert instance.run_launcher.check_run_worker_health(run).status is WorkerStatus.RUNNING
            finally:
                process.kill()
        assert instance.run_monitoring_enabled
        assert instance.run_launcher.check_run_worker_health(run).status is WorkerStatus.FAILED
    assert cxc("run", "2025-03", "--select", "pe").status == 0
