"""The kept answers go through the loader, a source at a time, so that one refusal does not hold back the rest."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from python_assets.errors import InputError
from python_assets.ingestion.load import LoadOptions, load_paths
from python_assets.progress import Progress
from python_assets.workspace import Workspace


@dataclass
class Loader:
    workspace: Workspace
    progress: Progress
    changed_tables: set[str] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)
    refused: dict[Path, list[str]] = field(default_factory=dict)  # with the loader's reasons

    def load(self, paths: Sequence[Path], options: LoadOptions) -> None:
        try:
            report = load_paths(self.workspace, paths, options, self.progress)
        except InputError as error:
            if len(paths) == 1:
                self.refused[paths[0]] = list(error.problems)
                return
            self.load(paths[: len(paths) // 2], options)
            self.load(paths[len(paths) // 2 :], options)
            return
        self.changed_tables.update(report.changed)
        self.warnings += report.warnings
        taken = {Path(file.path) for file in report.files}
        for file in report.ignored:
            if Path(file.path) in set(paths) - taken:
                self.refused[Path(file.path)] = [f"{file.path}: {file.reason}."]
