"""Finding, creating and locking a workspace."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from python_assets.errors import InputError, WorkspaceError, unknown_name
from python_assets.workspace.files import damaged, json_bytes, read_json, write_atomically
from python_assets.workspace.objects import ObjectStore
from python_assets.workspace.scenarios import scenario_name

FORMAT_VERSION = 1
MARKER = "cxc-workspace.json"
ENVIRONMENT_VARIABLE = "CXC_WORKSPACE"


@dataclass(frozen=True)
class Workspace:
    root: Path
    scenario: str | None = None  # it shares the inputs, and has revisions of its own

    @classmethod
    def open(cls, folder: Path | str | None = None, scenario: str | None = None) -> "Workspace":
        """The given folder, else $CXC_WORKSPACE, else ./workspace. It need not exist until the first write."""
        root = Path(folder or os.environ.get(ENVIRONMENT_VARIABLE) or "workspace").expanduser().absolute()
        workspace = cls(root, None if scenario is None else scenario_name(scenario))
        if workspace.root.is_file():
            raise WorkspaceError(f"{workspace.root} is a file. Give --workspace a folder.")
        if workspace.exists:
            workspace._check_format()
        return workspace

    @property
    def exists(self) -> bool:
        return (self.root / MARKER).is_file()

    @property
    def objects(self) -> ObjectStore:
        return ObjectStore(self.root / "objects")

    @property
    def revisions_folder(self) -> Path:
        return self.root / "scenarios" / self.scenario if self.scenario else self.root / "revisions"

    def scenario_names(self) -> list[str]:
        return sorted(folder.name for folder in (self.root / "scenarios").glob("*") if folder.is_dir())

    def require_scenario(self) -> None:
        """Refuses a scenario that was never run."""
        known = self.scenario_names() if self.scenario else []
        if self.scenario and not known:
            raise InputError(f"{self.root} has no scenario. Make one with `cxc run MONTHS --scenario NAME --set ...`.")
        if self.scenario and self.scenario not in known:
            raise unknown_name("scenario", self.scenario, known)

    def run_command(self, months: str) -> str:
        return f"cxc run {months} --scenario {self.scenario}" if self.scenario else f"cxc run {months}"

    def create(self) -> None:
        if not self.exists:
            write_atomically(self.root / MARKER, json_bytes({"format": FORMAT_VERSION}))

    @contextmanager
    def lock(self, name: str) -> Iterator[None]:
        """Makes writers take turns. The system frees the lock of a process that dies."""
        from filelock import FileLock  # late: commands that only read start faster without it

        self.create()
        (self.root / "locks").mkdir(exist_ok=True)
        with FileLock(self.root / "locks" / f"{name}.lock"):
            yield

    def _check_format(self) -> None:
        marker = read_json(self.root / MARKER)
        if not isinstance(marker, dict) or not isinstance(marker.get("format"), int):
            raise damaged(self.root / MARKER)
        if marker["format"] > FORMAT_VERSION:
            raise WorkspaceError(
                f"{self.root} is a workspace of format {marker['format']}, and this cxc reads up to format "
                f"{FORMAT_VERSION}. Upgrade cxc. Nothing was changed."
            )
