"""The shipped configuration for several machines, with every server on loopback."""

import os
import signal

import dagster as dg
import pytest
import requests

from orchestration.instance import open_instance
from python_assets.months import month_range
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import PUBLISH_LOCK, latest_revision, table_path
from tests.support.cluster import postgres_url, redis_url, worker
from tests.support.servers import serving_ui, wait_for
from tests.support.settling import store_and_run
from tests.support.storing import sample_tables, store_tables

MONTHS = month_range("2025-01", "2025-06")  # CREG 101 066 takes over in March
LAUNCH = """mutation($backfill: LaunchBackfillParams!) {
  launchPartitionBackfill(backfillParams: $backfill) { ... on LaunchBackfillSuccess { backfillId } }
}"""


def launch_backfill(address):
    repository = {"repositoryLocationName": "orchestration.definitions", "repositoryName": "__repository__"}
    selector = {"repositorySelector": repository, "partitionSetName": "settle_partition_set"}
    request = {"query": LAUNCH, "variables": {"backfill": {"selector": selector, "partitionNames": MONTHS}}}
    with requests.Session() as session:
        session.trust_env = False  # no proxy
        answer = session.post(f"{address}/graphql", json=request, timeout=120).json()
    return answer["data"]["launchPartitionBackfill"]["backfillId"]


def stored_bytes(workspace):
    revisions = [latest_revision(workspace, month) for month in MONTHS]
    return {(r.month, name): table_path(workspace, r, name).read_bytes() for r in revisions for name in r.tables}


@pytest.mark.cluster
def test_a_backfill_on_two_workers_survives_the_death_of_one(cxc, tmp_path, monkeypatch):
    tables = sample_tables(MONTHS, plants=12, seed=1)
    local, shared = store_and_run(tmp_path / "local", tables, MONTHS).workspace, Workspace.open()
    store_tables(shared, tables)
    assert cxc("cluster", "init").status == 0

    with redis_url(tmp_path) as redis, postgres_url() as postgres:
        monkeypatch.setenv("CXC_REDIS_URL", redis)
        monkeypatch.setenv("CXC_POSTGRES_URL", postgres)
        monkeypatch.setenv("CXC_MONTHS_PER_RUN", "2")
        with open_instance(shared) as instance, worker(shared) as doomed, worker(shared), serving_ui(shared) as address:

            def runs(status):
                return instance.get_runs(dg.RunsFilter(statuses=[status]))

            def both_are_in_their_step():
                started = runs(dg.DagsterRunStatus.STARTED)
                return sum(bool(instance.all_logs(run.run_id, dg.DagsterEventType.STEP_START)) for run in started) == 2

            with shared.lock(PUBLISH_LOCK):  # neither run can finish before the kill
                backfill = launch_backfill(address)
                wait_for(both_are_in_their_step, "a run on each worker", 300)
                os.killpg(doomed.pid, signal.SIGKILL)

            wait_for(lambda: instance.get_backfill(backfill).status.value != "REQUESTED", "the backfill", 600)
            (dead,) = runs(dg.DagsterRunStatus.FAILURE)
            assert [run.parent_run_id for run in runs(dg.DagsterRunStatus.SUCCESS) if run.parent_run_id] == [
                dead.run_id
            ]
            assert len(runs(dg.DagsterRunStatus.SUCCESS)) == 3
            assert instance.get_materialized_partitions(dg.AssetKey("cere")) == set(MONTHS)

    assert stored_bytes(shared) == stored_bytes(local)
    assert {latest_revision(shared, month).number for month in MONTHS} == {1}
