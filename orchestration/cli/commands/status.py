"""`cxc status`."""

from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, PreliminaryOption, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, say, warn
from python_assets.months import parse_months
from python_assets.results.notices import law_notices, scenario_notices
from python_assets.results.status import MonthStatus, month_statuses
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import latest_revision


def status(
    months: Annotated[str | None, typer.Argument(metavar="[MONTHS]", help="By default, all that are held.")] = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show each month's inputs, and whether its results are current."""
    opened = Workspace.open(workspace, scenario, preliminary)
    statuses = month_statuses(opened, load_rules(), parse_months(months) if months else None)
    if as_json:
        print_json(statuses)
        return
    if not statuses:
        say(f"{opened.root} holds no month yet. Run `cxc load PATH`, or try `cxc demo`.")
        return
    print_table(["month", "results", "revision", "marks", "inputs present", "inputs missing"], [*map(_row, statuses)])
    if len(statuses) == 1:
        _print_details(statuses[0])
    if notices := law_notices(month.law for month in statuses):
        say("", *notices)
    if opened.scenario:
        warn(*scenario_notices(filter(None, (latest_revision(opened, month.month) for month in statuses))))


def _row(month: MonthStatus) -> list[object]:
    marks = [mark for mark in ("preliminary", "scenario", "provisional", "synthetic") if getattr(month, mark)]
    present, missing = len(month.inputs_present), ", ".join(month.inputs_missing) or "none"
    return [month.month, month.state, month.revision, ", ".join([*marks, *month.options]), present, missing]


def _print_details(month: MonthStatus) -> None:
    lists = {
        "Inputs present": month.inputs_present,
        "Not supplied, and not always needed": month.inputs_not_supplied,
        "Results current": month.results_current,
        "Results stale": month.results_stale,
        "Results not built": month.results_not_built if month.revision else [],
        "Results skipped, as their inputs are not supplied": month.results_skipped,
    }
    say("", *(f"{title}: {', '.join(names)}." for title, names in lists.items() if names))


COMMANDS = (status,)
