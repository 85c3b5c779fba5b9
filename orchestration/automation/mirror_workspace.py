"""Reports to Dagster what its records lack: after a load, a killed run, or the loss of the records themselves."""

import time
from collections import defaultdict
from collections.abc import Mapping, Sequence

import dagster as dg

from orchestration.assets.evaluations import evaluations
from orchestration.assets.events import DATA_VERSION, Materialisations, data_version, is_concluded
from orchestration.assets.inputs import report_new_inputs
from orchestration.assets.translator import checked_asset
from orchestration.automation.inbox import UNFINISHED
from orchestration.jobs import PRICES_JOB, SETTLE_JOB
from orchestration.names import UNPREFIXED, Names
from python_assets.engine.outcome import Outcome, State
from python_assets.results.status import month_statuses
from python_assets.rules import Check, Rules, load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import latest_revision, revision_numbers, settled_months

MOST_SECONDS = 20  # Dagster allows a tick sixty; the next tick continues the work
MATERIALISED, OBSERVED = dg.DagsterEventType.ASSET_MATERIALIZATION, dg.DagsterEventType.ASSET_OBSERVATION


def mirror_sensor(names: Names) -> dg.SensorDefinition:
    @dg.sensor(
        name=names.of("mirror_workspace"),
        minimum_interval_seconds=30,
        default_status=dg.DefaultSensorStatus.RUNNING,
        required_resource_keys={names.resource},
    )
    def mirror_workspace(context: dg.SensorEvaluationContext) -> dg.SkipReason:
        """Shows loads and revisions that the UI has not seen, and marks stale months. It launches no run."""
        opened, rules = names.workspace(context), load_rules()
        revisions = sum(len(revision_numbers(opened, month)) for month in settled_months(opened))
        state = f"{latest_load(opened).number} {rules.document_sha256} {revisions}"
        if state != context.cursor and _is_settling(context.instance, rules, names):
            return dg.SkipReason("A run is in progress, and reports for itself.")
        if state != context.cursor and mirror(context.instance, opened, rules, names):
            context.update_cursor(state)
        return dg.SkipReason("The UI shows the workspace." if state == context.cursor else "More months are to come.")

    return mirror_workspace


def mirror(instance: dg.DagsterInstance, workspace: Workspace, rules: Rules, names: Names = UNPREFIXED) -> bool:
    """Reports missing events, latest month first. Returns False if it ran out of time."""
    deadline = time.monotonic() + MOST_SECONDS
    report_new_inputs(instance, workspace, names)
    log, keys = instance.event_log_storage, {model.name: names.key(model.name) for model in rules.results}
    shown = {name: log.get_latest_tags_by_partition(key, MATERIALISED, [DATA_VERSION]) for name, key in keys.items()}
    marked = {name: _marked_stale(instance, key) for name, key in keys.items()}
    materialisations, checks = Materialisations(workspace, rules, names), defaultdict(list)
    for check in rules.checks:
        checks[checked_asset(rules, check, names)].append(check)
    reported = _reported_checks(instance, checks)

    for status in reversed(month_statuses(workspace, rules)):
        if time.monotonic() > deadline:
            return False
        if not (revision := latest_revision(workspace, month := status.month)):
            continue
        unreported = {}
        for model in rules.results:
            name, key, version = model.name, keys[model.name], shown[model.name].get(month, {}).get(DATA_VERSION)
            is_held, is_marked = is_concluded(revision, name), month in marked[name]
            is_stale = name in status.results_stale or bool(version and not is_held)
            # A revision built under older rules may not have had one of today's checks. That one is not reported.
            own = [c for c in checks[key] if c.name in revision.checks or revision.logic_sha256 == rules.logic_sha256]
            if is_held and (version != data_version(revision, name) or (is_marked and not is_stale)):
                instance.report_runless_asset_event(materialisations.of(model, revision))
                is_marked, unreported[key] = False, own
            elif is_held and not is_stale:
                unreported[key] = [check for check in own if (check.name, month) not in reported]
            if is_stale and not is_marked:
                notice = f"Stale: its inputs or rules have changed. Materialise it, or run `cxc run {month}`."
                instance.report_runless_asset_event(dg.AssetObservation(key, notice, {"stale": True}, month))
        for evaluation in evaluations(instance, unreported, [Outcome.settled(State.UP_TO_DATE, revision)]):
            instance.report_runless_asset_event(evaluation)
    return True


def _is_settling(instance: dg.DagsterInstance, rules: Rules, names: Names) -> bool:
    """Whether a run of our assets is unfinished. A team's other runs do not count."""
    jobs, assets = {names.of(SETTLE_JOB), names.of(PRICES_JOB)}, {names.key(model.name) for model in rules.results}
    runs = instance.get_runs(dg.RunsFilter(statuses=UNFINISHED))
    return any(run.job_name in jobs or assets.intersection(run.asset_selection or ()) for run in runs)


def _marked_stale(instance: dg.DagsterInstance, key: dg.AssetKey) -> set[str]:
    """The months observed since they were last materialised."""
    observed: Mapping[str, int] = instance.get_latest_storage_id_by_partition(key, OBSERVED)
    materialised = instance.get_latest_storage_id_by_partition(key, MATERIALISED) if observed else {}
    return {month for month, number in observed.items() if number > materialised.get(month, 0)}


def _reported_checks(
    instance: dg.DagsterInstance, checks: Mapping[dg.AssetKey, Sequence[Check]]
) -> set[tuple[str, str | None]]:
    """The checks and months whose outcome the UI shows."""
    keys = [dg.AssetCheckKey(asset, check.name) for asset, own in checks.items() for check in own]
    found = instance.event_log_storage.get_asset_check_partition_info(keys)
    return {(each.check_key.name, each.partition_key) for each in found if each.is_current}
