"""Dagster's instance on a workspace. It can tell a run in progress from one whose process has died."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import dagster as dg
import yaml
from dagster._core.instance.ref import InstanceRef
from dagster._core.launcher import CheckRunHealthResult, WorkerStatus
from dagster._serdes import ConfigurableClassData
from filelock import FileLock, Timeout

RECORDS = "records"  # the folder of the SQLite files


class WorkspaceInstance(dg.DagsterInstance):
    """The process that executes a run holds a lock on it, which the system frees if that process dies."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._run_locks: dict[str, FileLock] = {}

    @classmethod
    def config_schema(cls) -> dict[str, Any]:
        return {}

    @staticmethod
    def config_defaults(base_dir: str) -> Mapping[str, ConfigurableClassData | None]:
        """Paths are given here and not in dagster.yaml, so that the workspace can be moved."""
        records = yaml.dump({"base_dir": str(Path(base_dir) / RECORDS)})
        return {
            **InstanceRef.config_defaults(base_dir),
            "storage": ConfigurableClassData("orchestration.deployment.storage", "WorkspaceStorage", records),
            "run_launcher": ConfigurableClassData(__name__, WatchedRunLauncher.__name__, "{}"),
            # Runs print nothing, and capturing their output would start four more processes for each.
            "compute_logs": ConfigurableClassData(
                "dagster._core.storage.noop_compute_log_manager", "NoOpComputeLogManager", "{}"
            ),
        }

    def handle_new_event(self, event: dg.EventLogEntry, **options: Any) -> None:
        if event.dagster_event_type is dg.DagsterEventType.RUN_START:
            self._run_locks[event.run_id] = lock = _run_lock(self, event.run_id)
            lock.acquire()
        super().handle_new_event(event, **options)

    def dispose(self) -> None:
        super().dispose()
        while self._run_locks:
            _discard(self._run_locks.popitem()[1])


class WatchedRunLauncher(dg.DefaultRunLauncher):
    @classmethod
    def from_config_value(cls, inst_data: ConfigurableClassData, config_value: Any) -> "WatchedRunLauncher":
        return cls(inst_data=inst_data)

    @property
    def supports_check_run_worker_health(self) -> bool:
        return True

    def check_run_worker_health(self, run: dg.DagsterRun) -> CheckRunHealthResult:
        return run_health(self._instance, run)


def run_health(instance: dg.DagsterInstance, run: dg.DagsterRun) -> CheckRunHealthResult:
    lock = _run_lock(instance, run.run_id)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        return CheckRunHealthResult(WorkerStatus.RUNNING)
    _discard(lock)
    return CheckRunHealthResult(WorkerStatus.FAILED, "Its process has died. The months it published stand.")


def _run_lock(instance: dg.DagsterInstance, run_id: str) -> FileLock:
    return FileLock(Path(instance.root_directory) / "running" / f"{run_id}.lock", thread_local=False)


def _discard(lock: FileLock) -> None:
    lock.release()
    with suppress(OSError):
        Path(lock.lock_file).unlink()
