"""What the UI is told of months and their checks. Our storage must answer its queries as Dagster's own does."""

import json
import logging
import re
import shutil
from dataclasses import dataclass

import dagster as dg
import pyarrow.compute as pc
import pytest
from dagster._core.remote_origin import InProcessCodeLocationOrigin
from dagster._core.test_utils import InProcessTestWorkspaceLoadTarget, create_test_daemon_workspace_context
from dagster._core.types.loadable_target_origin import LoadableTargetOrigin
from dagster_graphql.schema import create_schema
from dagster_graphql.test.utils import execute_dagster_graphql

from orchestration.assets.evaluations import NOT_APPLICABLE
from orchestration.deployment.instance import WorkspaceInstance
from orchestration.instance import open_instance
from orchestration.jobs import run_tags
from orchestration.repository import build_definitions
from python_assets.engine.plan import Request
from python_assets.ingestion.options import LoadOptions
from python_assets.workspace import Workspace
from tests.support.storing import store_tables

pytestmark = pytest.mark.slow

BUILT, SKIPPED = "critical_hours", "stored_energy_costs"
QUERY = """query($keys: [AssetKeyInput!]!) {
  assetNodes(assetKeys: $keys) {
    assetKey { path }
    partitionStats { numMaterialized numFailed numMaterializing }
    assetPartitionStatuses { ... on TimePartitionStatuses { ranges { status startKey endKey } } }
    assetMaterializations { partition runId description tags { key value } metadataEntries { label } }
    latestMaterializationByPartition(partitions: ["2025-02", "2025-03", "2025-04"]) { partition runId }
    latestRunForPartition(partition: "2025-04") { runId }
    staleStatusByPartition(partitions: ["2025-02", "2025-03", "2025-04"])
    assetChecksOrError { ... on AssetChecks { checks {
      name
      partitionStatuses { ... on AssetCheckTimePartitionStatuses { ranges { status startKey endKey } } }
      executionForLatestMaterialization { runId status }
    } } }
  }
  assetsLatestInfo(assetKeys: $keys) { latestMaterialization { partition runId } latestRun { runId } inProgressRunIds }
  assetCheckExecutions(assetKey: {path: ["critical_hours"]}, checkName: "critical_hours_inputs", limit: 20) {
    runId status evaluation { partition severity targetMaterialization { runId } }
  }
  runsOrError { ... on Runs { results {
    runId status tags { key value }
    stats { ... on RunStatsSnapshot { stepsSucceeded stepsFailed materializations } }
    stepStats { stepKey status }
    eventConnection { events { __typename } }
  } } }
}"""


@dataclass
class Trial:
    answer: dict
    logs: list[list[dg.EventLogEntry]]  # by run

    def node(self, table):
        return next(node for node in self.answer["assetNodes"] if node["assetKey"]["path"] == [table])

    def check_ranges(self, table):
        checks = self.node(table)["assetChecksOrError"]["checks"]
        return {check["name"]: spans(check["partitionStatuses"]) for check in checks}


def spans(statuses):
    return [(each["startKey"], each["endKey"], each["status"]) for each in statuses["ranges"]]


def try_on(instance, workspace, rules, spoilt_prices):
    """A clean run; then one in which 2025-03 has lost a day and 2025-04 has no inputs."""
    job, run_ids = build_definitions(workspace, rules).resolve_job_def("settle"), []
    for months in (["2025-02", "2025-03"], ["2025-02", "2025-04"]):
        result = job.execute_in_process(
            instance=instance,
            asset_selection=[dg.AssetKey(BUILT), dg.AssetKey(SKIPPED)],
            tags=run_tags(Request(months)),
            raise_on_error=False,
        )
        run_ids.append(result.run_id)
        store_tables(workspace, {"spot_prices": spoilt_prices}, LoadOptions(whole_months=True))

    origin = InProcessCodeLocationOrigin(LoadableTargetOrigin(module_name="orchestration.definitions"))
    with create_test_daemon_workspace_context(InProcessTestWorkspaceLoadTarget(origin), instance) as server:
        keys = [{"path": [BUILT]}, {"path": [SKIPPED]}]
        answer = execute_dagster_graphql(server.create_request_context(), QUERY, {"keys": keys}, create_schema())
    text = re.sub("|".join(run_ids), lambda found: f"run {run_ids.index(found[0])}", json.dumps(answer.data))
    return Trial(json.loads(text), [instance.all_logs(run_id) for run_id in run_ids])


@pytest.fixture(scope="module")
def trials(tmp_path_factory, two_months, rules):
    folder = tmp_path_factory.mktemp("records")
    ours = Workspace.open(folder / "ours")
    store_tables(ours, {name: rows for name, rows in two_months.items() if name != "stored_energy"})
    theirs = Workspace.open(shutil.copytree(ours.root, folder / "theirs"))
    prices = two_months["spot_prices"]
    spoilt = prices.filter(pc.not_equal(prices["date"].cast("string"), "2025-03-04"))
    with (
        pytest.MonkeyPatch.context() as patch,
        open_instance(ours) as instance,
        dg.DagsterInstance.local_temp(str(folder), overrides={"run_retries": {"enabled": True}}) as stock,
    ):
        patch.setenv("CXC_WORKSPACE", str(ours.root))
        assert isinstance(instance, WorkspaceInstance) and not isinstance(stock, WorkspaceInstance)
        return try_on(instance, ours, rules, spoilt), try_on(stock, theirs, rules, spoilt)


def test_our_storage_answers_as_stock_storage_does(trials):
    ours, stock = trials
    assert ours.answer == stock.answer


def test_a_failed_check_stands_on_its_month_even_over_an_earlier_revision(trials):
    assert trials[0].check_ranges(BUILT)["critical_hours_inputs"] == [
        ("2025-02", "2025-02", "SUCCEEDED"),
        ("2025-03", "2025-04", "FAILED"),
    ]


def test_a_skipped_rule_looks_neither_missing_nor_failed_though_its_run_failed(trials):
    node = trials[0].node(SKIPPED)
    assert spans(node["assetPartitionStatuses"])[0] == ("2025-02", "2025-02", "MATERIALIZED")
    assert node["assetMaterializations"][0]["description"] == "Skipped, with no rows: stored_energy not supplied."
    assert {ranges[0] for ranges in trials[0].check_ranges(SKIPPED).values()} == {("2025-02", "2025-02", "SUCCEEDED")}
    assert any(NOT_APPLICABLE in entry.message for entry in trials[0].logs[0])


def test_a_clean_run_logs_no_warning(trials):
    for trial in trials:
        lines = [(entry.level, entry.user_message) for entry in trial.logs[0]]
        assert (logging.INFO, "2025-03: published, revision 1.") in lines
        assert [text for level, text in lines if level > logging.INFO or "did not" in text] == []
