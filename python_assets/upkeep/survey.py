"""Reads every load, revision, scenario definition and study, to tell `gc` and `repair` which are damaged."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from python_assets.errors import WorkspaceError
from python_assets.scenarios.running import read_definition
from python_assets.studies.revisions import read_record, study_names
from python_assets.workspace import Workspace
from python_assets.workspace.folder import STUDIES
from python_assets.workspace.inputs import Load, read_load
from python_assets.workspace.numbered import Numbered
from python_assets.workspace.revisions import Revision, read_revision, settled_months


@dataclass
class Survey:
    readable: list[Path] = field(default_factory=list)
    damaged: dict[Path, str] = field(default_factory=dict)  # with what the user must then do, if anything
    pieces: set[str] = field(default_factory=set)  # the hashes of all inputs ever stored
    last_load: Load = field(default_factory=Load)  # the latest that can be read
    last_load_used: int = 0  # the number of the latest load that any revision rests on


def survey_manifests(workspace: Workspace) -> Survey:
    survey = Survey()
    for documents, read, remedy in _manifest_folders(workspace):
        numbers = documents.numbers()
        for number in numbers:
            path = documents.path(number)
            try:
                document = read(number)
            except (WorkspaceError, KeyError, TypeError, ValueError):
                survey.damaged[path] = remedy if number == numbers[-1] else ""
                continue
            survey.readable.append(path)
            if isinstance(document, Load):
                survey.last_load = document
                survey.pieces.update(piece.sha256 for own in document.pieces.values() for piece in own.values())
            elif isinstance(document, Revision):
                survey.last_load_used = max(survey.last_load_used, document.load)
                survey.pieces.update(piece.sha256 for piece in document.inputs.values())
    return survey


def _manifest_folders(workspace: Workspace) -> Iterator[tuple[Numbered, Callable[[int], object], str]]:
    """Each folder, with its reader and what the user must do if its latest manifest is lost."""
    yield workspace.loads, partial(read_load, workspace), ""
    scenarios = [replace(workspace, scenario=scenario) for scenario in workspace.scenario_names()]
    for own in (workspace, replace(workspace, preliminary=True), *scenarios):
        for month in settled_months(own):
            yield own.revisions(month), partial(read_revision, own, month), f"Run `{own.run_command(month)}`."
        remedy = f"Define scenario {own.scenario} again, with --set or --overrides."
        yield own.definitions, partial(read_definition, own), remedy
    for kind in sorted(folder.name for folder in (workspace.root / STUDIES).glob("*")):
        for name in study_names(workspace, kind):
            remedy = f"Solve it again, with `cxc solve {kind} PATH --name {name}`."
            yield workspace.study(kind, name), partial(read_record, workspace, kind, name), remedy
