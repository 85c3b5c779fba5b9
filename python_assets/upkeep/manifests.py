"""Every numbered document in a workspace, read as its own reader would."""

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


@dataclass(frozen=True)
class Series:
    documents: Numbered
    read: Callable[[int], object]
    remedy: str  # for the loss of its latest document


@dataclass
class Survey:
    readable: list[Path] = field(default_factory=list)
    damaged: dict[Path, str] = field(default_factory=dict)  # with what the user must then do, if anything
    pieces: set[str] = field(default_factory=set)  # the hashes of all inputs ever stored
    last_load: Load = field(default_factory=Load)  # that can be read
    last_load_used: int = 0  # by any revision


def survey_manifests(workspace: Workspace) -> Survey:
    survey = Survey()
    for series in _all_series(workspace):
        numbers = series.documents.numbers()
        for number in numbers:
            path = series.documents.path(number)
            try:
                document = series.read(number)
            except (WorkspaceError, KeyError, TypeError, ValueError):
                survey.damaged[path] = series.remedy if number == numbers[-1] else ""
                continue
            survey.readable.append(path)
            if isinstance(document, Load):
                survey.last_load = document
                survey.pieces.update(piece.sha256 for own in document.pieces.values() for piece in own.values())
            elif isinstance(document, Revision):
                survey.last_load_used = max(survey.last_load_used, document.load)
                survey.pieces.update(piece.sha256 for piece in document.inputs.values())
    return survey


def _all_series(workspace: Workspace) -> Iterator[Series]:
    yield Series(workspace.loads, partial(read_load, workspace), "")
    scenarios = [replace(workspace, scenario=scenario) for scenario in workspace.scenario_names()]
    for own in (workspace, replace(workspace, preliminary=True), *scenarios):
        for month in settled_months(own):
            yield Series(own.revisions(month), partial(read_revision, own, month), f"Run `{own.run_command(month)}`.")
        remedy = f"Define scenario {own.scenario} again, with --set or --overrides."
        yield Series(own.definitions, partial(read_definition, own), remedy)
    for kind in sorted(folder.name for folder in (workspace.root / STUDIES).glob("*")):
        for name in study_names(workspace, kind):
            remedy = f"Solve it again, with `cxc solve {kind} PATH --name {name}`."
            yield Series(workspace.study(kind, name), partial(read_record, workspace, kind, name), remedy)
