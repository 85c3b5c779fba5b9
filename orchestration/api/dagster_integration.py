"""Our assets in a team's own Dagster deployment."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from python_assets.api import Results
from python_assets.errors import InputError
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    import dagster as dg


def dagster_definitions(
    workspace: Path | str | Results | None = None,
    *,
    key_prefix: str | Sequence[str] | None = None,
    automation: bool = True,
) -> "dg.Definitions":
    """For `dagster.Definitions.merge`. The prefix also begins the names of jobs, groups, sensors and the resource.

    Without `automation`, no schedule or sensor launches a run.
    """
    from orchestration.names import Names
    from orchestration.repository import build_definitions

    opened = workspace.workspace if isinstance(workspace, Results) else Workspace.open(workspace)
    if opened.flags:
        raise InputError("Dagster's assets are the official results. Open the workspace without a scenario.")
    prefix = key_prefix.split("/") if isinstance(key_prefix, str) and key_prefix else key_prefix or ()
    return build_definitions(opened, load_rules(), Names(tuple(prefix)), automation)
