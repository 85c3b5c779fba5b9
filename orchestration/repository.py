"""Assets, jobs and resources, put together for one workspace."""

import warnings

import dagster as dg

from orchestration.assets.inputs import input_assets
from orchestration.assets.settlement import settlement_assets
from orchestration.jobs import settlement_jobs
from orchestration.names import UNPREFIXED, Names
from orchestration.partitions import month_partitions
from orchestration.resources import RunListener, WorkspaceResource
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load


def settlement_definitions(
    workspace: Workspace,
    rules: Rules,
    listener: RunListener | None = None,
    last_month: str = "",
    names: Names = UNPREFIXED,
) -> dg.Definitions:
    """All that `cxc run` needs."""
    partitions = month_partitions(max([last_month, *latest_load(workspace).months]))
    return dg.Definitions(
        assets=[input_assets(names), settlement_assets(rules, partitions, listener or RunListener(), names)],
        jobs=settlement_jobs(rules, names),
        resources={names.resource: WorkspaceResource(root=str(workspace.root))},
    )


def build_definitions(
    workspace: Workspace, rules: Rules, names: Names = UNPREFIXED, automation: bool = True
) -> dg.Definitions:
    """The same, with what only the UI uses; that is imported late, so that `cxc run` starts without it."""
    from orchestration.assets.studies import studies_sensor, study_assets
    from orchestration.automation.inbox import inbox_sensor
    from orchestration.automation.mirror_workspace import mirror_sensor
    from orchestration.automation.month_in_progress import in_progress_schedule
    from orchestration.automation.rebuild_stale import rebuild_sensor
    from orchestration.automation.schedules import prices_schedule, settlement_schedule

    # Dagster warns of a parameter that it passes to itself, in every process that loads a sensor.
    warnings.filterwarnings("ignore", "Parameter `owners`", dg.BetaWarning)
    parts = [
        settlement_definitions(workspace, rules, names=names),
        dg.Definitions(assets=study_assets(names), sensors=[mirror_sensor(names), studies_sensor(names)]),
    ]
    if automation:
        schedules = [prices_schedule(names), settlement_schedule(names), in_progress_schedule(names)]
        parts.append(dg.Definitions(schedules=schedules, sensors=[inbox_sensor(names), rebuild_sensor(names)]))
    return dg.Definitions.merge(*parts)
