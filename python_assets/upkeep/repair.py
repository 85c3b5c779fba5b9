"""`cxc repair`: sets damaged records aside, without deleting them, and tells the user what to redo."""

from dataclasses import replace
from pathlib import Path

from python_assets.clock import timestamp_now
from python_assets.errors import InputError
from python_assets.upkeep.survey import Survey, survey_manifests
from python_assets.workspace import Workspace
from python_assets.workspace.folder import MARKER, workspace_root
from python_assets.workspace.inputs import record_load
from python_assets.workspace.numbered import set_aside


def repair_workspace(folder: Path | None) -> list[str]:
    """Returns what was done, in sentences."""
    workspace, done = Workspace(workspace_root(folder)), []
    if workspace.stored_format() is None:
        if not survey_manifests(workspace).readable:
            raise InputError(f"{workspace.root} has no marker and no record that this cxc reads. Nothing was changed.")
        workspace.write_marker()
        done.append(f"Wrote {MARKER} again.")
    workspace = Workspace.open(workspace.root)
    with workspace.alone():
        survey = survey_manifests(workspace)
        done += _restore_inputs(workspace, survey)
        for path, remedy in survey.damaged.items():
            aside = set_aside(path)
            done.append(f"Set aside as {aside.relative_to(workspace.root).as_posix()}. {remedy}".strip())
    return done


def _restore_inputs(workspace: Workspace, survey: Survey) -> list[str]:
    """If later loads are lost, records the last readable one again.

    It takes a new number, because a run is not published over a revision that rests on a later load.
    """
    last, number = survey.last_load, max(workspace.loads.next_number(), survey.last_load_used + 1)
    if number == last.number + 1:
        return []
    record_load(workspace, replace(last, number=number, loaded_at=timestamp_now(), files=[]))
    if not last.number:
        return ["No record of a load could be read, so nothing is loaded now. Load all your files again."]
    return [
        f"The inputs are back as load {last.number} left them, at {last.loaded_at}. "
        "Before the next run, load again every file loaded since."
    ]
