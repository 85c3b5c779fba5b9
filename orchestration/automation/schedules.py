"""The market's calendar, in Bogotá time."""

from datetime import timedelta

import dagster as dg

from orchestration.jobs import PRICES_JOB, SETTLE_JOB, run_config
from orchestration.partitions import TIMEZONE
from orchestration.resources import WorkspaceResource
from python_assets.engine.plan import Request
from python_assets.months import add_months, month_of
from python_assets.results.status import month_statuses
from python_assets.rules import load_rules
from python_assets.upkeep.due import options_in_force
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load

DAYS_AHEAD = 2
RUNNING = dg.DefaultScheduleStatus.RUNNING
NOTHING_LOADED = "Nothing is loaded yet."


# Cron cannot count back from a month's end, so this ticks on each day that may be the one.
@dg.schedule(job_name=PRICES_JOB, cron_schedule="0 6 27-30 * *", execution_timezone=TIMEZONE, default_status=RUNNING)
def prices_before_the_month(
    context: dg.ScheduleEvaluationContext, workspace: WorkspaceResource
) -> dg.RunRequest | dg.SkipReason:
    """Next month's prices, two days before it begins."""
    ahead, opened = context.scheduled_execution_time.date() + timedelta(days=DAYS_AHEAD), workspace.open()
    if ahead.day != 1:
        return dg.SkipReason(f"No month begins in {DAYS_AHEAD} days.")
    return _request(opened, month_of(ahead)) if latest_load(opened).pieces else dg.SkipReason(NOTHING_LOADED)


@dg.schedule(job_name=SETTLE_JOB, cron_schedule="0 6 * * *", execution_timezone=TIMEZONE, default_status=RUNNING)
def settlement_after_the_month(
    context: dg.ScheduleEvaluationContext, workspace: WorkspaceResource
) -> dg.RunRequest | dg.SkipReason:
    """Last month's settlement: on the 1st, or on the first morning after that when its inputs have come."""
    month, opened = add_months(month_of(context.scheduled_execution_time.date()), -1), workspace.open()
    (status,) = month_statuses(opened, load_rules(), [month])
    if status.state == "current":
        return dg.SkipReason(f"{month} is settled and current.")
    if status.inputs_missing:
        return dg.SkipReason(f"{month} is waiting for {', '.join(status.inputs_missing)}.")
    return _request(opened, month)


def _request(workspace: Workspace, month: str) -> dg.RunRequest:
    request = Request([month], options=options_in_force(workspace, month))
    return dg.RunRequest(partition_key=month, run_config=run_config(request))
