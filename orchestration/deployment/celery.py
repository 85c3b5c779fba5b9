"""Runs as Celery tasks. It needs the `cluster` extra."""

import dagster as dg
from celery import Celery  # type: ignore[import-untyped]
from dagster._core.launcher import CheckRunHealthResult
from dagster_celery.launcher import CeleryRunLauncher
from dagster_celery.tasks import create_execute_job_task, create_resume_job_task

from orchestration.deployment.instance import run_health


class WatchedCeleryRunLauncher(CeleryRunLauncher):
    def check_run_worker_health(self, run: dg.DagsterRun) -> CheckRunHealthResult:
        """Celery would report the run as started for ever if its whole worker has died."""
        return run_health(self._instance, run)


def worker_app(launcher: CeleryRunLauncher) -> Celery:
    """The launcher's own app, so that the broker is configured in one place."""
    create_execute_job_task(launcher.celery)
    create_resume_job_task(launcher.celery)
    return launcher.celery
