"""Every numbered document in a workspace, read as its own reader would."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from python_assets.errors import WorkspaceError
from python_assets.studies.records import read_record, study_names
from python_assets.workspace import Workspace
from python_assets.workspace.files import numbered_path, numbers_in, read_json
from python_assets.workspace.inputs import Load, read_load
from python_assets.workspace.revisions import Revision, read_revision, settled_months
from python_assets.workspace.scenarios import Overrides


@dataclass(frozen=True)
class Series:
    folder: Path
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
        numbers = numbers_in(series.folder)
        for number in numbers:
            path = numbered_path(series.folder, number)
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
    yield Series(workspace.root / "loads", partial(read_load, workspace), "")
    for scenario in (None, *workspace.scenario_names()):
        own = replace(workspace, scenario=scenario)
        for month in settled_months(own):
            folder = own.revisions_folder / month
            yield Series(folder, partial(read_revision, own, month), f"Run `{own.run_command(month)}`.")
            yield Series(folder / "idle", partial(_read_as, list, folder / "idle"), "")
        folder = own.revisions_folder / "definitions"
        remedy = f"Define scenario {scenario} again, with --set or --overrides."
        yield Series(folder, partial(_read_as, Overrides.from_document, folder), remedy)
    for kind in sorted(folder.name for folder in (workspace.root / "studies").glob("*")):
        for name in study_names(workspace, kind):
            remedy = f"Solve it again, with `cxc solve {kind} PATH --name {name}`."
            yield Series(workspace.root / "studies" / kind / name, partial(read_record, workspace, kind, name), remedy)


def _read_as(build: Callable[..., object], folder: Path, number: int) -> object:
    return build(read_json(numbered_path(folder, number)))
