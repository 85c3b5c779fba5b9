"""What a Dagster run is given from outside."""

from collections.abc import Callable
from dataclasses import dataclass

import dagster as dg

from python_assets.engine.outcome import Outcome
from python_assets.engine.workers import Workers
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace


class WorkspaceResource(dg.ConfigurableResource):
    root: str

    def open(self) -> Workspace:
        return Workspace.open(self.root)


@dataclass(frozen=True)
class RunListener:
    """How the command line follows a run in its own process."""

    on_step: Progress = no_progress
    on_outcome: Callable[[Outcome], None] = lambda _: None
    on_error: Callable[[Exception], None] = lambda _: None
    workers: Workers | None = None  # started while Dagster was being imported
