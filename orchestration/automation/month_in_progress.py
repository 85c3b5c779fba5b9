"""Each morning, fetches XM's latest days and settles the month so far."""

from datetime import date

import dagster as dg
from pydantic import Field

from orchestration.names import Names
from orchestration.partitions import TIMEZONE
from python_assets.engine.plan import Request
from python_assets.errors import CxcError
from python_assets.months import add_months, month_of
from python_assets.rules import load_rules
from python_assets.workspace.revisions import latest_revision

LAG_DAYS = 7  # XM is still publishing the month before until this day of the month


class InProgressConfig(dg.Config):
    months: list[str] = Field(description="The months to fetch and settle so far, such as 2026-12.")


def _fetch_and_settle(context: dg.OpExecutionContext, config: InProgressConfig, names: Names) -> None:
    from python_assets.engine.in_progress import LATEST, last_day_held, settle_through
    from python_assets.fetch.fetch import fetch_months
    from python_assets.fetch.settings import read_settings

    opened, problems = names.workspace(context), []
    try:
        report = fetch_months(opened, config.months, read_settings(None), context.log.debug)
        problems += [
            f"{failed.series}: {failed.cause}" for failed in report.failures if failed.matters and not failed.made_good
        ]
        problems += report.refusals
        for month in config.months:
            if last_day_held(opened, month) is None:
                context.log.info(f"XM has published no whole day of {month} yet.")
                continue
            outcome = settle_through(opened, load_rules(), Request([month]), LATEST)
            problems += [f"{month}: {problem}" for problem in outcome.problems]
            if outcome.revision:
                context.log.info(f"{month}: PRELIMINARY through {outcome.revision.options.through}, {outcome.state}.")
            for warning in outcome.warnings:
                context.log.warning(f"{month}: {warning}")
    except CxcError as error:
        problems.append(str(error))
    if problems:
        raise dg.Failure("\n".join(problems), allow_retries=False)


def in_progress_schedule(names: Names) -> dg.ScheduleDefinition:
    @dg.op(name=names.of("fetch_and_settle"), required_resource_keys={names.resource})
    def fetch_and_settle(context: dg.OpExecutionContext, config: InProgressConfig) -> None:
        _fetch_and_settle(context, config, names)

    @dg.job(
        name=names.of("settle_in_progress"),
        description="Fetches from XM, and settles the days so far. Read the results with --preliminary.",
    )
    def settle_in_progress() -> None:
        fetch_and_settle()

    # Off until it is turned on, because it calls XM's services.
    @dg.schedule(
        name=names.of("month_in_progress"),
        job=settle_in_progress,
        required_resource_keys={names.resource},
        cron_schedule="0 7 * * *",
        execution_timezone=TIMEZONE,
    )
    def month_in_progress(context: dg.ScheduleEvaluationContext) -> dg.RunRequest:
        """The month so far; in its first days also the month before, unless that is settled."""
        today: date = context.scheduled_execution_time.date()
        months = [month_of(today)]
        if today.day <= LAG_DAYS and not latest_revision(names.workspace(context), before := add_months(months[0], -1)):
            months.insert(0, before)
        return dg.RunRequest(run_config={"ops": {fetch_and_settle.name: {"config": {"months": months}}}})

    return month_in_progress
