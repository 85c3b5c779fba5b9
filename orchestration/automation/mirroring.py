"""Keeps the UI true to the workspace, whatever Dagster's records missed: a load, a killed run, their own loss."""

import time
from collections.abc import Mapping

import dagster as dg

from orchestration.assets.events import DATA_VERSION, Materialisations, data_version, evaluation
from orchestration.assets.inputs import report_new_inputs
from orchestration.assets.translator import checked_asset
from orchestration.automation.inbox import UNFINISHED
from orchestration.resources import WorkspaceResource
from python_assets.results.status import month_statuses
from python_assets.rules import Rules, load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import Revision, latest_revision, revision_numbers, settled_months

MOST_SECONDS = 20  # of a tick's sixty; the next one goes on
MATERIALISED, OBSERVED = dg.DagsterEventType.ASSET_MATERIALIZATION, dg.DagsterEventType.ASSET_OBSERVATION


@dg.sensor(minimum_interval_seconds=30, default_status=dg.DefaultSensorStatus.RUNNING)
def mirror_workspace(context: dg.SensorEvaluationContext, workspace: WorkspaceResource) -> dg.SkipReason:
    """Shows loads and revisions that the UI has not seen, and marks stale months. It launches no run."""
    opened, rules = workspace.open(), load_rules()
    revisions = sum(len(revision_numbers(opened, month)) for month in settled_months(opened))
    state = f"{latest_load(opened).number} {rules.document_sha256} {revisions}"
    if context.instance.get_runs_count(dg.RunsFilter(statuses=UNFINISHED)):
        return dg.SkipReason("A run is in progress, and reports for itself.")
    if state != context.cursor and mirror(context.instance, opened, rules):
        context.update_cursor(state)
    return dg.SkipReason("The UI shows the workspace." if state == context.cursor else "More months are to come.")


def mirror(instance: dg.DagsterInstance, workspace: Workspace, rules: Rules) -> bool:
    """Latest month first. Returns whether it came to the end."""
    deadline = time.monotonic() + MOST_SECONDS
    report_new_inputs(instance, workspace)
    log, keys = instance.event_log_storage, {model.name: dg.AssetKey(model.name) for model in rules.results}
    shown = {name: log.get_latest_tags_by_partition(key, MATERIALISED, [DATA_VERSION]) for name, key in keys.items()}
    marked = {name: _marked_stale(instance, key) for name, key in keys.items()}
    materialisations = Materialisations(workspace, rules)

    for status in reversed(month_statuses(workspace, rules)):
        if time.monotonic() > deadline:
            return False
        if not (revision := latest_revision(workspace, month := status.month)):
            continue
        for model in rules.results:
            name, version = model.name, shown[model.name].get(month, {}).get(DATA_VERSION)
            is_stale = name in status.results_stale or bool(version and name not in revision.tables)
            is_marked = month in marked[name]
            if name in revision.tables and (version != data_version(revision, name) or (is_marked and not is_stale)):
                instance.report_runless_asset_event(materialisations.of(model, revision))
                is_marked = False
                if not version:
                    _report_checks(instance, rules, revision, keys[name])
            if is_stale and not is_marked:
                notice = f"Stale: its inputs or rules have changed. Materialise it, or run `cxc run {month}`."
                instance.report_runless_asset_event(dg.AssetObservation(name, notice, {"stale": True}, month))
    return True


def _marked_stale(instance: dg.DagsterInstance, key: dg.AssetKey) -> set[str]:
    """The months observed since they were last materialised."""
    observed: Mapping[str, int] = instance.get_latest_storage_id_by_partition(key, OBSERVED)
    materialised = instance.get_latest_storage_id_by_partition(key, MATERIALISED) if observed else {}
    return {month for month, number in observed.items() if number > materialised.get(month, 0)}


def _report_checks(instance: dg.DagsterInstance, rules: Rules, revision: Revision, asset: dg.AssetKey) -> None:
    for check in rules.checks:
        if check.name in revision.checks and checked_asset(rules, check) == asset:
            instance.report_runless_asset_event(evaluation(check, asset, revision.month, revision.checks[check.name]))
