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


def build_definitions(
    workspace: Workspace, rules: Rules, listener: RunListener | None = None, last_month: str = ""
) -> dg.Definitions:
    partitions = month_partitions(max([last_month, *latest_load(workspace).months]))
    settlement = settlement_assets(rules, partitions, listener or RunListener())
    return dg.Definitions(
        assets=[input_assets(), settlement],
        jobs=settlement_jobs(rules),
        resources={"workspace": WorkspaceResource(root=str(workspace.root))},
        executor=dg.in_process_executor,
    )
