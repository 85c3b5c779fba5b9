"""Dagster's own records of runs, kept in the workspace. They can be deleted: no result depends on them."""

import glob
import os
import shutil
import sys
from collections.abc import Callable
from importlib.resources import files
from pathlib import Path
from typing import TypeVar

import dagster as dg
import yaml
from dagster._core.instance.ref import InstanceRef

from orchestration.assets.inputs import report_new_inputs
from orchestration.deployment.instance import RECORDS
from orchestration.deployment.storage import is_damaged
from python_assets.errors import CxcError, InputError
from python_assets.workspace import Workspace
from python_assets.workspace.files import rename, write_atomically
from python_assets.workspace.folder import ENVIRONMENT_VARIABLE

Result = TypeVar("Result")
LOCK = "dagster"
RUN_ENDS = (dg.DagsterEventType.RUN_FAILURE, dg.DagsterEventType.RUN_SUCCESS)
RETRY_CURSORS = {f"EVENT_LOG_CONSUMER_CURSOR-{event.value}" for event in RUN_ENDS}


def dagster_home(workspace: Workspace) -> Path:
    return workspace.root / "dagster"


def settings_path(workspace: Workspace) -> Path:
    return dagster_home(workspace) / "dagster.yaml"


def shipped_settings(deployment: str) -> bytes:
    return (files("orchestration.deployment") / f"{deployment}.yaml").read_bytes()


def _dagster_finds_settings(workspace: Workspace) -> bool:
    """Dagster reads the path as a glob pattern. If square brackets spoil the match, it silently uses its defaults."""
    path = str(settings_path(workspace))
    return path in glob.glob(path)  # noqa: PTH207


def open_instance(workspace: Workspace) -> dg.DagsterInstance:
    """Creates it if need be, and tells it of the latest load."""
    with workspace.lock(LOCK):  # two processes must not both create its databases
        if not settings_path(workspace).exists():
            write_atomically(settings_path(workspace), shipped_settings("local"))
        settings = None if _dagster_finds_settings(workspace) else yaml.safe_load(settings_path(workspace).read_bytes())
        instance = dg.DagsterInstance.from_ref(InstanceRef.from_dir(str(dagster_home(workspace)), overrides=settings))
        try:
            report_new_inputs(instance, workspace)
        except BaseException:
            instance.dispose()
            raise
    return instance


def set_aside_if_damaged(workspace: Workspace) -> bool:
    records = dagster_home(workspace) / RECORDS
    aside = records.with_name(f"{RECORDS}-damaged")
    with workspace.lock(LOCK):
        if not records.is_dir() or not is_damaged(records):
            return False
        shutil.rmtree(aside, ignore_errors=True)
        rename(records, aside)
    print(f"Dagster's records were damaged, and are now in {aside}. No result depends on them.", file=sys.stderr)
    return True


def serving_instance(workspace: Workspace) -> dg.DagsterInstance:
    """For the UI and the cluster's workers, which cannot fall back on an instance in memory."""
    set_aside_if_damaged(workspace)
    try:
        instance = open_instance(workspace)
        if not _dagster_finds_settings(workspace):
            instance.dispose()
            raise InputError(
                f"Dagster's servers cannot work in {workspace.root}, as its path has square brackets. "
                "Rename the folder, or give --workspace a link to it."
            )
        instance.run_launcher  # noqa: B018  (it loads lazily, and its settings may be wrong too)
        _start_retry_cursors(instance)
    except (CxcError, OSError):
        raise
    except Exception as error:
        raise InputError(
            f"Dagster cannot start: {describe_fault(error)}",
            f"Check {settings_path(workspace)}, and the variables and servers that it names.",
        ) from error
    return instance


def _start_retry_cursors(instance: dg.DagsterInstance) -> None:
    """Sets them to the end of the log. The daemon would do the same, but would print a warning."""
    cursors = instance.daemon_cursor_storage
    if missing := RETRY_CURSORS - set(cursors.get_cursor_values(RETRY_CURSORS)):
        cursors.set_cursor_values(dict.fromkeys(missing, str(instance.event_log_storage.get_maximum_record_id() or 0)))


def enter_dagster_home(workspace: Workspace) -> None:
    """Points this process, and those that it starts, at the workspace."""
    os.environ.update({"DAGSTER_HOME": str(dagster_home(workspace)), ENVIRONMENT_VARIABLE: str(workspace.root)})
    for name in ("CXC_INBOX", "CXC_CACHE_DIR"):
        if os.environ.get(name):
            os.environ[name] = str(Path(os.environ[name]).expanduser().absolute())
    os.chdir(dagster_home(workspace))  # Dagster reads settings from the current folder


def with_any_instance(workspace: Workspace, action: Callable[[dg.DagsterInstance], Result]) -> Result:
    """Calls `action` even if Dagster's records are unusable. It may be called again, so it must be able to resume."""
    try:
        try:
            with open_instance(workspace) as instance:
                return action(instance)
        except Exception:  # damage shows as almost any error
            if not set_aside_if_damaged(workspace):
                raise
        with open_instance(workspace) as instance:
            return action(instance)
    except Exception as error:  # if the fault is the action's own, it comes again below
        cause = describe_fault(error)
    with dg.DagsterInstance.ephemeral() as instance:
        result = action(instance)
    remedy = f"Check the free space, and {settings_path(workspace)}"
    print(f"Warning: the UI will not show this run ({cause}). {remedy}.", file=sys.stderr)
    return result


def describe_fault(error: BaseException) -> str:
    while error.__cause__:
        error = error.__cause__
    return " ".join(str(error).split())[:400] or type(error).__name__
