"""Dagster's own records of runs, kept in the workspace. They can be deleted: no result depends on them."""

from pathlib import Path

from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically

SETTINGS = b"telemetry:\n  enabled: false\nnux:\n  enabled: false\n"


def dagster_home(workspace: Workspace) -> Path:
    home = workspace.root / "dagster"
    if not (home / "dagster.yaml").exists():
        workspace.create()
        write_atomically(home / "dagster.yaml", SETTINGS)
    return home
