"""Loading what is dropped into the inbox."""

import json
import time

import dagster as dg
from pydantic import Field

from orchestration.assets.inputs import report_new_inputs
from orchestration.names import Names
from python_assets.errors import CxcError
from python_assets.upkeep.inbox import REJECTED, deliveries, inbox_folder, take_in

QUIET_SECONDS = 20  # a delivery that has not changed for this long is taken to be fully written
RETRY_SECONDS = 600  # for one that is still there after its run, as when the disk was full
INBOX_JOB, INBOX_OP = "load_inbox", "load_deliveries"
UNFINISHED = [
    dg.DagsterRunStatus.QUEUED,
    dg.DagsterRunStatus.NOT_STARTED,
    dg.DagsterRunStatus.STARTING,
    dg.DagsterRunStatus.STARTED,
]


class InboxConfig(dg.Config):
    ready: dict[str, str] = Field(default={}, description="Fingerprints by name. Empty means all that is there.")


def _inbox_job(names: Names) -> dg.JobDefinition:
    @dg.op(name=names.of(INBOX_OP), required_resource_keys={names.resource})
    def load_deliveries(context: dg.OpExecutionContext, config: InboxConfig) -> None:
        try:
            opened = names.workspace(context)
            inbox = inbox_folder(opened)
            intake = take_in(opened, inbox, config.ready or deliveries(inbox))
        except (CxcError, OSError) as error:
            raise dg.Failure(f"{error}\nThe files stay in the inbox.", allow_retries=False) from error
        report_new_inputs(context.instance, opened, names)
        for report in intake.loads:
            context.log.info(f"Load {report.number}: {', '.join(file.path for file in report.files)}.")
            for warning in (*report.warnings, *(f"Ignored {file.path}: {file.reason}." for file in report.ignored)):
                context.log.warning(warning)
        if intake.rejected:
            errors = "\n".join(intake.rejected.values())
            raise dg.Failure(f"Set aside in {inbox / REJECTED}:\n{errors}", allow_retries=False)

    @dg.job(
        name=names.of(INBOX_JOB),
        description="Loads the inbox's files, and sets aside the rejected ones with their errors.",
    )
    def load_inbox() -> None:
        load_deliveries()

    return load_inbox


def inbox_sensor(names: Names) -> dg.SensorDefinition:
    @dg.sensor(
        name=names.of("inbox"),
        job=_inbox_job(names),
        required_resource_keys={names.resource},
        minimum_interval_seconds=10,
        default_status=dg.DefaultSensorStatus.RUNNING,
    )
    def inbox(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Loads the files dropped into the inbox, once they have stopped changing."""
        folder, now = inbox_folder(names.workspace(context)), time.time()
        # The cursor holds the time at which each fingerprint may be loaded. A file's own modification time is no
        # guide, as a copy keeps that of its original.
        known = json.loads(context.cursor or "{}")
        present = deliveries(folder)
        due = {fingerprint: known.get(fingerprint, now + QUIET_SECONDS) for fingerprint in present.values()}
        ready = {name: fingerprint for name, fingerprint in present.items() if due[fingerprint] <= now}
        if ready and is_loading(context.instance, names):
            ready = {}
        context.update_cursor(json.dumps(due | dict.fromkeys(ready.values(), now + RETRY_SECONDS)))
        if not ready:
            return dg.SkipReason(f"Files waiting in {folder}: {len(present)}.")
        return dg.RunRequest(run_config=dg.RunConfig({names.of(INBOX_OP): InboxConfig(ready=ready)}))

    return inbox


def is_loading(instance: dg.DagsterInstance, names: Names) -> bool:
    return bool(instance.get_runs_count(dg.RunsFilter(job_name=names.of(INBOX_JOB), statuses=UNFINISHED)))
