"""A run from the command line: the UI's own job, in this process."""

import sys
import warnings
from dataclasses import replace

import dagster as dg

from orchestration.assets.settlement import SETTLEMENT_OP
from orchestration.instance import with_any_instance
from orchestration.jobs import SETTLE_JOB, run_config, run_tags, selected_assets
from orchestration.repository import settlement_definitions
from orchestration.resources import RunListener
from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request
from python_assets.engine.workers import Workers
from python_assets.months import consecutive_runs
from python_assets.progress import Progress
from python_assets.rules import Rules
from python_assets.workspace import Workspace

TAGS = {"cxc/launched_from": "command line", "dagster/max_retries": "0"}
QUIET = {"loggers": {"console": {"config": {"log_level": "CRITICAL"}}}}


def launch_run(
    workspace: Workspace, rules: Rules, request: Request, on_step: Progress, workers: Workers | None = None
) -> list[Outcome]:
    """One Dagster run for each stretch of the request's months."""
    outcomes: dict[str, Outcome] = {}
    errors: list[Exception] = []

    def keep(outcome: Outcome) -> None:
        outcomes.setdefault(outcome.month, outcome)

    listener = RunListener(on_step, keep, errors.append, workers)
    job = settlement_definitions(workspace, rules, listener, request.months[-1]).resolve_job_def(SETTLE_JOB)

    def execute(instance: dg.DagsterInstance) -> None:
        for months in consecutive_runs(set(request.months) - set(outcomes)):
            stretch = replace(request, months=months)
            result = job.execute_in_process(
                instance=instance,
                asset_selection=selected_assets(rules, stretch),
                tags=run_tags(stretch) | TAGS,
                run_config=run_config(stretch) | QUIET,
                raise_on_error=False,
            )
            if errors:
                return
            _raise_unexpected(result, is_complete=outcomes.keys() >= set(months))

    # Beside a notebook's event loop, Dagster leaves its own unused one untidy.
    warnings.filterwarnings("ignore", "coroutine 'BaseEventLoop.shutdown_asyncgens'", RuntimeWarning)
    with_any_instance(workspace, execute)
    if errors:
        raise errors[0]
    return [outcomes[month] for month in request.months]


def _raise_unexpected(result: dg.ExecuteInProcessResult, is_complete: bool) -> None:
    failure = result.failure_data_for_node(SETTLEMENT_OP)
    error = failure.error if failure else None
    # A run that fails outside its one step was interrupted there.
    if not result.success and (
        not error or error.cls_name in ("DagsterExecutionInterruptedError", "KeyboardInterrupt")
    ):
        print("Interrupted. The months published so far stand; the same command builds the rest.", file=sys.stderr)
        raise KeyboardInterrupt
    if not is_complete or (error and error.cls_name != dg.Failure.__name__):
        raise RuntimeError(f"The run ended early.\n{error}")
