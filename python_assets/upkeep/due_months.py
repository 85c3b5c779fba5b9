"""Which months the sensors should build now, and with which tables and options."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from python_assets.engine.plan import Request
from python_assets.months import MONTH_GLOB, consecutive_runs
from python_assets.results.status import MonthStatus, month_statuses
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions, latest_revision

LAST_TABLE = "agent_statements"  # a month that has it was settled whole


def await_months(workspace: Workspace, months: Iterable[str]) -> None:
    """Asks that these months be settled as soon as they have closed and have their inputs."""
    folder = workspace.root / "awaited"
    folder.mkdir(exist_ok=True)
    for month in months:
        (folder / month).touch()


def awaited_months(workspace: Workspace) -> list[str]:
    return sorted(path.name for path in (workspace.root / "awaited").glob(MONTH_GLOB))


def options_in_force(workspace: Workspace, month: str) -> RunOptions:
    """An automatic run keeps the options of the month's latest revision."""
    revision = latest_revision(workspace, month)
    return revision.options if revision else RunOptions()


def due_requests(workspace: Workspace, rules: Rules, this_month: str, most_months: int) -> list[Request]:
    """Stale months, with the tables that they had, and awaited ones. Each request's months are consecutive."""
    closed = {month for month in awaited_months(workspace) if month < this_month}
    alike: dict[tuple[Sequence[str], RunOptions], list[str]] = defaultdict(list)
    for status in month_statuses(workspace, rules):
        if (select := _due_tables(status, is_awaited=status.month in closed)) is not None:
            alike[select, options_in_force(workspace, status.month)].append(status.month)
    return [
        Request(stretch[start : start + most_months], select, options=options)
        for (select, options), months in alike.items()
        for stretch in consecutive_runs(months)
        for start in range(0, len(stretch), most_months)
    ]


def _due_tables(status: MonthStatus, is_awaited: bool) -> tuple[str, ...] | None:
    """Empty means all of them, as in a request; None means that nothing is due."""
    built = tuple(sorted([*status.results_current, *status.results_stale]))
    if is_awaited and not status.inputs_missing and status.state != "current":
        return ()
    if status.state != "stale" or not built:
        return None
    return () if LAST_TABLE in built else built
