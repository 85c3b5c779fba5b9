"""`cxc gc`: removes the files that killed or refused commands left behind."""

import os
import re
import shutil
from collections.abc import Iterable
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from python_assets.errors import InputError, WorkspaceError
from python_assets.upkeep.survey import survey_manifests
from python_assets.workspace import Workspace
from python_assets.workspace.files import PARTIAL_PATTERN, damaged, is_abandoned
from python_assets.workspace.folder import LOADS, OBJECTS, PRELIMINARY, REVISIONS, SCENARIOS, STUDIES
from python_assets.workspace.inputs import require_load
from python_assets.workspace.numbered import SET_ASIDE_SUFFIX
from python_assets.workspace.objects import COMPRESSED, JSON, ORIGINAL, PARQUET, SHA256, read_rows

MANIFEST_FOLDERS = (LOADS, PRELIMINARY, REVISIONS, SCENARIOS, STUDIES)
GUARDED_FOLDERS = (OBJECTS, LOADS, REVISIONS, STUDIES)  # nothing writes here during Workspace.alone
ORIGINALS = (ORIGINAL, COMPRESSED)
# An object is kept if a manifest has either end of its hash, so that one wrong character there does not lose it.
END_DIGITS = 24


@dataclass(frozen=True)
class Garbage:
    path: Path
    kind: str  # unused object, or partial file
    bytes: int


def collect_garbage(workspace: Workspace, dry_run: bool = False) -> list[Garbage]:
    """A dry run takes no lock, so it also lists what a running command has stored but not yet recorded."""
    if not workspace.exists:
        raise InputError(f"{workspace.root} is not a workspace, or has lost its marker (see `cxc repair`).")
    with nullcontext() if dry_run else workspace.alone():
        found = {"unused object": _unused_objects(workspace), "partial file": _dead_partials(workspace)}
        garbage = [Garbage(path, kind, _size(path)) for kind, paths in found.items() for path in sorted(paths)]
        for path in () if dry_run else (each.path for each in garbage):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink(missing_ok=True)
    return garbage


def _unused_objects(workspace: Workspace) -> list[Path]:
    objects = [
        path
        for path in workspace.objects.folder.glob("??/*")
        if SHA256.fullmatch(path.stem) and path.suffix in (PARQUET, JSON, *ORIGINALS)
    ]
    survey = survey_manifests(workspace)
    if survey.damaged:
        raise WorkspaceError(*(str(damaged(path)) for path in survey.damaged), "Nothing was removed.")
    require_load(workspace, survey.last_load_used)

    ends = _hash_ends(_manifest_files(workspace))
    unnamed = [path for path in objects if not {path.stem[:END_DIGITS], path.stem[-END_DIGITS:]} & ends]
    if any(path.suffix in ORIGINALS for path in unnamed):
        cited = _cited_originals(workspace, survey.pieces)
        return [
            path for path in unnamed if path.suffix not in ORIGINALS or (cited is not None and path.stem not in cited)
        ]
    return unnamed


def _manifest_files(workspace: Workspace) -> list[Path]:
    """It includes those set aside, which may yet be restored. A folder that cannot be listed is an error."""

    def fail(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            raise error

    return [
        Path(folder, name)
        for top in MANIFEST_FOLDERS
        for folder, _, names in os.walk(workspace.root / top, onerror=fail, followlinks=True)
        for name in names
        if name.endswith((".json", SET_ASIDE_SUFFIX))
    ]


def _hash_ends(manifests: Iterable[Path]) -> set[str]:
    """Any hash in the text counts, so a field added to a manifest later cannot be overlooked."""
    ends: set[str] = set()
    for path in manifests:
        for digits in re.findall(f"[0-9a-f]{{{END_DIGITS},}}", path.read_bytes().decode("latin-1")):
            ends.update((digits[:END_DIGITS], digits[-END_DIGITS:]))
    return ends


def _cited_originals(workspace: Workspace, pieces: Iterable[str]) -> set[str] | None:
    """The files that stored rows came from; in an unpacked bundle no manifest names them. None if rows are damaged."""
    cited = set()
    for sha256 in pieces:
        if not workspace.objects.is_intact(sha256):
            return None
        rows = read_rows(workspace.objects.path(sha256), ["source_sha256"])
        cited.update(rows["source_sha256"].unique().to_pylist())
    return cited


def _dead_partials(workspace: Workspace) -> list[Path]:
    return [
        path
        for path in workspace.root.rglob(PARTIAL_PATTERN)
        if path.relative_to(workspace.root).parts[0] in GUARDED_FOLDERS or is_abandoned(path)
    ]


def _size(path: Path) -> int:
    try:
        return sum(map(_size, path.iterdir())) if path.is_dir() else path.stat().st_size
    except FileNotFoundError:  # in a dry run, its writer has finished
        return 0
