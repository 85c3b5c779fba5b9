"""Assets, jobs and resources, put together for one workspace."""

import dagster as dg

from orchestration.assets.inputs import input_assets
from orchestration.assets.settlement import settlement_assets
from orchestration.jobs import settlement_jobs
from orchestration.partitions import month_partitions
from orchestration.resources import RunListener, WorkspaceResource
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load


def settlement_definitions(
    workspace: Workspace, rules: Rules, listener: RunListener | None = None, last_month: str = ""
) -> dg.Definitions:
    """All that `cxc run` needs."""
    partitions = month_partitions(max([last_month, *latest_load(workspace).months]))
    return dg.Definitions(
        assets=[input_assets(), settlement_assets(rules, partitions, listener or RunListener())],
        jobs=settlement_jobs(rules),
        resources={"workspace": WorkspaceResource(root=str(workspace.root))},
        executor=dg.in_process_executor,
    )


def build_definitions(workspace: Workspace, rules: Rules) -> dg.Definitions:
    """The same, with what only the UI uses; that is imported late, so that `cxc run` starts without it."""
    from orchestration.assets.studies import new_studies, study_assets
    from orchestration.automation.in_progress import month_in_progress, settle_in_progress
    from orchestration.automation.inbox import inbox, load_inbox
    from orchestration.automation.mirroring import mirror_workspace
    from orchestration.automation.rebuilding import rebuild_stale
    from orchestration.automation.schedules import prices_before_the_month, settlement_after_the_month

    return dg.Definitions.merge(
        settlement_definitions(workspace, rules),
        dg.Definitions(
            assets=study_assets(),
            jobs=[load_inbox, settle_in_progress],
            schedules=[prices_before_the_month, settlement_after_the_month, month_in_progress],
            sensors=[inbox, rebuild_stale, mirror_workspace, new_studies],
        ),
    )
