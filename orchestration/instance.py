"""Dagster's own records of runs, kept in the workspace. They can be deleted: no result depends on them."""

from pathlib import Path

import dagster as dg

from orchestration.assets.inputs import report_new_inputs
from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically

SETTINGS = b"telemetry:\n  enabled: false\nnux:\n  enabled: false\n"


def dagster_home(workspace: Workspace) -> Path:
    return workspace.root / "dagster"


def open_instance(workspace: Workspace) -> dg.DagsterInstance:
    """Creates it if need be, and tells it of the latest load."""
    home = dagster_home(workspace)
    with workspace.lock("dagster"):  # two processes must not both create its databases
        if not (home / "dagster.yaml").exists():
            write_atomically(home / "dagster.yaml", SETTINGS)
        instance = dg.DagsterInstance.from_config(str(home))
        report_new_inputs(instance, workspace)
    return instance
