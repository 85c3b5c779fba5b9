"""A study's revisions: numbered JSON records under studies/KIND/NAME, which refer to stored objects by hash."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from python_assets.errors import InputError
from python_assets.studies.model import SourceFile, Status
from python_assets.workspace import Workspace
from python_assets.workspace.files import WINDOWS_DEVICES, damaged, json_bytes
from python_assets.workspace.folder import STUDIES
from python_assets.workspace.numbered import Numbered

# A name must work as a folder on any system and as a partition key: no capitals, dots or names Windows reserves.
NAME_PATTERN = re.compile(rf"(?!{WINDOWS_DEVICES.pattern}$)[a-z0-9][a-z0-9_-]{{0,63}}")
DEFAULT_NAME = "default"


@dataclass(frozen=True)
class Record:
    """One revision of a study. Tables and plots are given by their objects' hashes."""

    kind: str
    name: str
    article: str
    standing: str
    status: Status
    figures: Mapping[str, Any]
    notes: Sequence[str]
    parameters: Mapping[str, Any]  # with defaults, and the seed if there is one
    inputs: Mapping[str, str]
    files: Sequence[SourceFile]
    origin: str
    synthetic: bool
    tables: Mapping[str, str]
    loadable: Mapping[str, str]
    plots: Mapping[str, str]
    order: Mapping[str, Sequence[str]]  # of the figures, tables and plots, which JSON's sorted keys would lose
    software: Mapping[str, str]
    revision: int = 0
    solved_at: str = ""


def checked_name(name: str) -> str:
    if not NAME_PATTERN.fullmatch(name):
        raise InputError(
            f'"{name}" cannot name a study. Use up to 64 small letters, digits, dashes and underscores, as in '
            "guavio-2024, and no name that Windows reserves."
        )
    return name


def name_after(paths: Sequence[Path]) -> str:
    """The default name of a study, made from that of its first file or folder."""
    stem = unicodedata.normalize("NFKD", paths[0].resolve().stem if paths else "").encode("ascii", "ignore").decode()
    name = re.sub(r"[^a-z0-9_]+", "-", stem.lower()).strip("-_")[:64]
    return name if NAME_PATTERN.fullmatch(name) else DEFAULT_NAME


def study_names(workspace: Workspace, kind: str) -> list[str]:
    folders = (workspace.root / STUDIES / kind).glob("*")
    return sorted(
        folder.name for folder in folders if NAME_PATTERN.fullmatch(folder.name) and Numbered(folder).numbers()
    )


def read_record(workspace: Workspace, kind: str, name: str, revision: int | None = None) -> Record:
    """The latest revision, unless one is asked for."""
    records = workspace.study(kind, checked_name(name))
    numbers = records.numbers()
    if not numbers:
        known = ", ".join(study_names(workspace, kind)) or f"none; solve one with `cxc solve {kind}`"
        raise InputError(f'{workspace.root} has no {kind} study named "{name}". Its {kind} studies: {known}.')
    if revision and revision not in numbers:
        raise InputError(f"{name} has no revision {revision}. Its revisions: {', '.join(map(str, numbers))}.")
    number = revision or numbers[-1]
    document = records.read(number)
    try:
        ordered = {part: {key: document[part][key] for key in keys} for part, keys in document["order"].items()}
        files = [SourceFile(**file) for file in document["files"]]
        return Record(**document | ordered | {"files": files, "status": Status(document["status"])})
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise damaged(records.path(number)) from error


def add_record(workspace: Workspace, draft: Record) -> tuple[Record, bool]:
    """Stores the draft as the next revision, unless it equals the latest. Returns the latest, and if it is new."""
    records = workspace.study(draft.kind, checked_name(draft.name))
    with workspace.lock("studies"):
        latest = read_record(workspace, draft.kind, draft.name) if records.numbers() else None
        if latest and _outcome(latest) == _outcome(draft):
            return latest, False
        record = replace(draft, revision=records.next_number())
        records.add(record.revision, asdict(record))
        return record, True


def _outcome(record: Record) -> bytes:
    """What two revisions are compared by: everything but their number, time and software versions."""
    return json_bytes(asdict(replace(record, revision=0, solved_at="", software={})))
