"""Finding, creating and locking a workspace."""

import os
import uuid
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from python_assets.errors import InputError, WorkspaceError, unknown_name
from python_assets.months import describe_months
from python_assets.workspace.files import damaged, json_bytes, read_json, write_atomically
from python_assets.workspace.numbered import Numbered
from python_assets.workspace.objects import ObjectStore
from python_assets.workspace.scenarios import scenario_name

FORMAT_VERSION = 2  # it only adds to format 1: compressed originals, months in progress, and more in each manifest
MARKER = "cxc-workspace.json"
MARKER_CONTENT = json_bytes({"format": FORMAT_VERSION})
ENVIRONMENT_VARIABLE = "CXC_WORKSPACE"
OBJECTS, LOADS, REVISIONS, SCENARIOS, STUDIES = "objects", "loads", "revisions", "scenarios", "studies"
PRELIMINARY = "preliminary"
LOAD_LOCK, UPKEEP_LOCK, STORING_PREFIX = "load", "upkeep", "storing-"


def workspace_root(folder: Path | str | None) -> Path:
    return Path(folder or os.environ.get(ENVIRONMENT_VARIABLE) or "workspace").expanduser().absolute()


@dataclass(frozen=True)
class Workspace:
    root: Path
    scenario: str | None = None  # it shares the inputs, and has revisions of its own
    preliminary: bool = False  # the runs of months in progress, which also have revisions of their own

    @classmethod
    def open(
        cls, folder: Path | str | None = None, scenario: str | None = None, preliminary: bool = False
    ) -> "Workspace":
        """The given folder, else $CXC_WORKSPACE, else ./workspace. It need not exist until the first write."""
        if scenario is not None and preliminary:
            raise InputError("A scenario is of a whole month. Leave out either it or the month in progress.")
        workspace = cls(workspace_root(folder), None if scenario is None else scenario_name(scenario), preliminary)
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
        return ObjectStore(self.root / OBJECTS)

    @property
    def loads(self) -> Numbered:
        return Numbered(self.root / LOADS)

    @property
    def definitions(self) -> Numbered:
        """What the scenario has set, each time that it was defined."""
        return Numbered(self.revisions_folder / "definitions")

    def revisions(self, month: str) -> Numbered:
        return Numbered(self.revisions_folder / month)

    def idle_notes(self, month: str) -> Numbered:
        """By revision of the scenario, its overrides that have no effect."""
        return Numbered(self.revisions_folder / month / "idle")

    def study(self, kind: str, name: str) -> Numbered:
        return Numbered(self.root / STUDIES / kind / name)

    @property
    def revisions_folder(self) -> Path:
        if self.scenario:
            return self.root / SCENARIOS / self.scenario
        return self.root / (PRELIMINARY if self.preliminary else REVISIONS)

    def scenario_names(self) -> list[str]:
        return sorted(folder.name for folder in (self.root / SCENARIOS).glob("*") if folder.is_dir())

    def require_scenario(self) -> None:
        """Refuses a scenario that was never run."""
        known = self.scenario_names() if self.scenario else []
        if self.scenario and not known:
            raise InputError(f"{self.root} has no scenario. Make one with `cxc run MONTHS --scenario NAME --set ...`.")
        if self.scenario and self.scenario not in known:
            raise unknown_name("scenario", self.scenario, known)

    @property
    def flags(self) -> str:
        """The option that a command needs to read these results, with a space before it."""
        return f" --scenario {self.scenario}" if self.scenario else " --preliminary" * self.preliminary

    def run_command(self, months: str) -> str:
        return f"cxc run {months}{' --through latest' if self.preliminary else self.flags}"

    def no_results(self, months: Sequence[str] = ()) -> InputError:
        owner = f"Scenario {self.scenario}" if self.scenario else self.root
        which = f" for {describe_months(months)}" if months else ""
        command = self.run_command(months[0] if len(months) == 1 else "MONTHS")
        kind = "preliminary results" if self.preliminary else "results"
        in_progress = not self.flags and any((self.root / PRELIMINARY / month).is_dir() for month in months)
        hint = " Read the month in progress with --preliminary." * in_progress
        return InputError(f"{owner} has no {kind}{which}. Build them with `{command}`.{hint}")

    def create(self) -> None:
        """Before any write. An older workspace takes the new number, so that an older cxc refuses it untouched."""
        if not self.exists or (self.stored_format() or FORMAT_VERSION) < FORMAT_VERSION:
            self.write_marker()

    def write_marker(self) -> None:
        write_atomically(self.root / MARKER, MARKER_CONTENT)

    def stored_format(self) -> int | None:
        """None if the marker is missing or damaged."""
        try:
            found = read_json(self.root / MARKER)["format"]
        except (FileNotFoundError, WorkspaceError, KeyError, TypeError):
            return None
        return found if isinstance(found, int) else None

    @contextmanager
    def lock(self, name: str) -> Iterator[None]:
        """Makes writers take turns. The system frees the lock of a process that dies."""
        from filelock import FileLock  # late: commands that only read start faster without it

        self.create()
        (self.root / "locks").mkdir(exist_ok=True)
        with FileLock(self.root / "locks" / f"{name}.lock"):
            yield

    @contextmanager
    def storing(self) -> Iterator[None]:
        """Keeps `cxc gc` from removing objects that no manifest names yet. Many writers may hold it at once."""
        name = f"{STORING_PREFIX}{uuid.uuid4().hex}"
        with ExitStack() as held:
            held.callback(self._discard_lock, name)
            with self.lock(UPKEEP_LOCK):
                held.enter_context(self.lock(name))
            yield

    @contextmanager
    def alone(self) -> Iterator[None]:
        """Waits for every run and load that is writing, and keeps new ones waiting."""
        with self.lock(UPKEEP_LOCK):
            for path in list((self.root / "locks").glob(f"{STORING_PREFIX}*.lock")):
                with self.lock(path.stem):
                    pass
                self._discard_lock(path.stem)
            with self.lock(LOAD_LOCK):
                yield

    def _discard_lock(self, name: str) -> None:
        with suppress(OSError):
            (self.root / "locks" / f"{name}.lock").unlink()

    def _check_format(self) -> None:
        if (found := self.stored_format()) is None:
            raise damaged(self.root / MARKER)
        if found > FORMAT_VERSION:
            raise WorkspaceError(
                f"{self.root} is a workspace of format {found}, and this cxc reads up to format "
                f"{FORMAT_VERSION}. Upgrade cxc. Nothing was changed."
            )
