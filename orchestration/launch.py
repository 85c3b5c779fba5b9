"""A run from the command line: the UI's own job, in this process."""

from collections.abc import Callable
from dataclasses import asdict

import dagster as dg

from orchestration.assets.settlement import SETTLEMENT_OP
from orchestration.instance import open_instance
from orchestration.repository import SETTLE_JOB, build_definitions
from orchestration.resources import RunListener
from python_assets.engine.outcome import Outcome
from python_assets.engine.plan import Request
from python_assets.rules import Rules
from python_assets.workspace import Workspace


def launch_run(workspace: Workspace, rules: Rules, request: Request, on_step: Callable[[str], None]) -> list[Outcome]:
    """`request.months` must be consecutive."""
    outcomes: list[Outcome] = []
    errors: list[Exception] = []
    listener = RunListener(on_step, outcomes.append, errors.append)
    job = build_definitions(workspace, rules, listener, request.months[-1]).resolve_job_def(SETTLE_JOB)
    needed = [dg.AssetKey(name) for name in rules.needed_for(request.select) if rules.models[name].result]
    config = {"force": request.force, "tables": list(request.select), "report_up_to_date": False}

    with open_instance(workspace) as instance:
        result = job.execute_in_process(
            instance=instance,
            asset_selection=needed or None,
            tags={
                "dagster/asset_partition_range_start": request.months[0],
                "dagster/asset_partition_range_end": request.months[-1],
                "cxc/launched_from": "command line",
            },
            run_config={
                "ops": {SETTLEMENT_OP: {"config": config | asdict(request.options)}},
                "loggers": {"console": {"config": {"log_level": "CRITICAL"}}},
            },
            raise_on_error=False,
        )
    if errors:
        raise errors[0]
    if len(outcomes) < len(request.months):
        _raise_unexpected(result)
    return outcomes


def _raise_unexpected(result: dg.ExecuteInProcessResult) -> None:
    failure = result.failure_data_for_node(SETTLEMENT_OP)
    if failure and failure.error and failure.error.cls_name == "DagsterExecutionInterruptedError":
        raise KeyboardInterrupt
    raise RuntimeError(f"The run ended early.\n{failure.error if failure else ''}")
