"""Builds the prices before each month, and the settlement after it. Times are Bogotá's."""

from datetime import timedelta

import dagster as dg

from orchestration.jobs import PRICES_JOB, SETTLE_JOB, run_config
from orchestration.names import Names
from orchestration.partitions import TIMEZONE
from python_assets.engine.plan import Request
from python_assets.months import add_months, month_of
from python_assets.results.status import month_statuses
from python_assets.rules import load_rules
from python_assets.upkeep.due_months import options_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load

DAYS_AHEAD = 2
RUNNING = dg.DefaultScheduleStatus.RUNNING
NOTHING_LOADED = "Nothing is loaded yet."


def prices_schedule(names: Names) -> dg.ScheduleDefinition:
    # Cron cannot count back from a month's end, so this ticks on each day that may be the one.
    @dg.schedule(
        name=names.of("prices_before_the_month"),
        job_name=names.of(PRICES_JOB),
        required_resource_keys={names.resource},
        cron_schedule="0 6 27-30 * *",
        execution_timezone=TIMEZONE,
        default_status=RUNNING,
    )
    def prices_before_the_month(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Next month's prices, two days before it begins."""
        ahead, opened = context.scheduled_execution_time.date() + timedelta(days=DAYS_AHEAD), names.workspace(context)
        if ahead.day != 1:
            return dg.SkipReason(f"No month begins in {DAYS_AHEAD} days.")
        return _request(opened, month_of(ahead), names) if latest_load(opened).pieces else dg.SkipReason(NOTHING_LOADED)

    return prices_before_the_month


def settlement_schedule(names: Names) -> dg.ScheduleDefinition:
    @dg.schedule(
        name=names.of("settlement_after_the_month"),
        job_name=names.of(SETTLE_JOB),
        required_resource_keys={names.resource},
        cron_schedule="0 6 * * *",
        execution_timezone=TIMEZONE,
        default_status=RUNNING,
    )
    def settlement_after_the_month(context: dg.ScheduleEvaluationContext) -> dg.RunRequest | dg.SkipReason:
        """Last month's settlement: on the 1st, or on the first morning after that when its inputs have come."""
        month, opened = add_months(month_of(context.scheduled_execution_time.date()), -1), names.workspace(context)
        (status,) = month_statuses(opened, load_rules(), [month])
        if status.state == "current":
            return dg.SkipReason(f"{month} is settled and current.")
        if status.inputs_missing:
            return dg.SkipReason(f"{month} is waiting for {', '.join(status.inputs_missing)}.")
        return _request(opened, month, names)

    return settlement_after_the_month


def _request(workspace: Workspace, month: str, names: Names) -> dg.RunRequest:
    request = Request([month], options=options_in_force(workspace, month))
    return dg.RunRequest(partition_key=month, run_config=run_config(request, names))
