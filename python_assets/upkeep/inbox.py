"""A folder into which input files are dropped. Each file or folder at its top is one delivery."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from python_assets.clock import COLOMBIA
from python_assets.errors import InputError
from python_assets.ingestion.report import LoadReport
from python_assets.synthetic import SYNTHETIC_MARKER, is_marked
from python_assets.upkeep.due_months import await_months
from python_assets.workspace import Workspace
from python_assets.workspace.files import rename

ENVIRONMENT_VARIABLE = "CXC_INBOX"
LOADED, REJECTED = "loaded", "rejected"
ERROR_SUFFIX = ".error.txt"
UNFINISHED_SUFFIXES = (".tmp", ".part", ".partial", ".filepart", ".crdownload", ".download")
SYSTEM_FILES = ("thumbs.db", "desktop.ini")


@dataclass
class Intake:
    loads: list[LoadReport] = field(default_factory=list)
    loaded: list[str] = field(default_factory=list)
    rejected: dict[str, str] = field(default_factory=dict)  # the error, by delivery


def inbox_folder(workspace: Workspace) -> Path:
    return Path(os.environ.get(ENVIRONMENT_VARIABLE) or workspace.root / "inbox").expanduser().absolute()


def deliveries(inbox: Path) -> dict[str, str]:
    """Each delivery's name and fingerprint, oldest first. The fingerprint changes while it is being written."""
    found = []
    for path in inbox.iterdir() if inbox.is_dir() else ():
        if path.name in (LOADED, REJECTED, SYNTHETIC_MARKER) or _is_ignored(path):
            continue
        with suppress(FileNotFoundError):  # renamed or removed as we looked
            parts = sorted(part for part in path.rglob("*") if not part.is_dir()) if path.is_dir() else [path]
            if parts and not any(part.name.lower().endswith(UNFINISHED_SUFFIXES) for part in parts):
                stats = {str(part): part.lstat() for part in parts}
                marks = [(name, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns) for name, stat in stats.items()]
                # An empty file has been opened, and not yet written.
                if any(stat.st_size for stat in stats.values()):
                    written = max(stat.st_mtime_ns for stat in stats.values())
                    found.append((written, path.name, hashlib.sha256(ascii(marks).encode()).hexdigest()[:16]))
    return {name: fingerprint for _, name, fingerprint in sorted(found)}


def take_in(workspace: Workspace, inbox: Path, ready: Mapping[str, str]) -> Intake:
    """Loads the deliveries that still have these fingerprints, and moves each to loaded/ or rejected/."""
    with workspace.lock("inbox"):
        intake = _load(workspace, inbox, _unchanged(inbox, ready))
        untouched = _unchanged(inbox, ready)  # one that has been written to meanwhile stays, and is taken again
        intake.rejected = {name: error for name, error in intake.rejected.items() if name in untouched}
        _move_to(inbox, LOADED, dict.fromkeys((name for name in intake.loaded if name in untouched), ""))
        _move_to(inbox, REJECTED, intake.rejected)
        if untouched and not deliveries(inbox):  # or real files dropped later would be taken for synthetic
            (inbox / SYNTHETIC_MARKER).unlink(missing_ok=True)
    return intake


def _load(workspace: Workspace, inbox: Path, names: Sequence[str]) -> Intake:
    """All together if possible. Otherwise one by one, and again while that helps: a file may need another's rows."""
    from python_assets.ingestion.load import LoadOptions, load_paths  # late: the sensor only looks

    intake = Intake()

    def attempt(group: Sequence[str]) -> bool:
        try:
            report = load_paths(workspace, [inbox / name for name in group], LoadOptions())
        except InputError as error:
            intake.rejected |= dict.fromkeys(group, str(error))
            return False
        await_months(workspace, {month for file in report.files for month in file.months})
        intake.loads.append(report)
        intake.loaded += group
        intake.rejected = {name: error for name, error in intake.rejected.items() if name not in group}
        return True

    if names and not attempt(names) and len(names) > 1:
        while sum(attempt([name]) for name in list(intake.rejected)):
            pass
    return intake


def _unchanged(inbox: Path, ready: Mapping[str, str]) -> list[str]:
    return [name for name, fingerprint in deliveries(inbox).items() if ready.get(name) == fingerprint]


def _move_to(inbox: Path, subfolder: str, errors: Mapping[str, str]) -> None:
    if not errors:
        return
    (inbox / subfolder).mkdir(exist_ok=True)
    folder = Path(tempfile.mkdtemp(prefix=f"{datetime.now(COLOMBIA):%Y-%m-%d_%H%M%S}_", dir=inbox / subfolder))
    shutil.copymode(inbox, folder)
    if is_marked(inbox):
        shutil.copy(inbox / SYNTHETIC_MARKER, folder)
    for name, error in errors.items():
        if error:
            (folder / f"{name[:200]}{ERROR_SUFFIX}").write_text(f"{error}\n", "utf-8", "backslashreplace")
        rename(inbox / name, folder / name)


def _is_ignored(path: Path) -> bool:
    name = path.name.lower()
    return name.startswith((".", "~$")) or name.endswith((*UNFINISHED_SUFFIXES, ERROR_SUFFIX)) or name in SYSTEM_FILES
