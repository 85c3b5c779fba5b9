"""By month: which inputs are there, and whether the results are current."""

from collections.abc import Sequence
from dataclasses import dataclass

from data_contracts import TABLES
from python_assets.engine.skipping import skipped_results
from python_assets.engine.staleness import current_tables
from python_assets.months import FIRST_MONTH, LAST_MONTH
from python_assets.results.notices import Law, law_notices
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, Piece, latest_load, piece_path
from python_assets.workspace.objects import read_rows
from python_assets.workspace.revisions import IN_XM_TERMS, Revision, latest_revision, settled_months


@dataclass(frozen=True)
class MonthStatus:
    month: str
    state: str  # not run, stale, partial (current, but not every table is built) or current
    revision: int | None
    scenario: str | None
    preliminary: bool
    provisional: bool
    synthetic: bool
    law_read_until: str | None  # set only if the month ends after it
    regime_may_change: bool
    notices: list[str]  # about the law, whether or not the month has been run
    options: list[str]  # those that it was run with
    inputs_present: list[str]
    inputs_missing: list[str]  # a full settlement needs these
    inputs_not_supplied: list[str]  # a run may do without them
    results_current: list[str]
    results_stale: list[str]
    results_not_built: list[str]
    results_skipped: list[str]  # their own inputs are not supplied

    @property
    def law(self) -> Law:
        return Law(self.month, self.law_read_until, self.regime_may_change)


def month_statuses(workspace: Workspace, rules: Rules, months: Sequence[str] | None = None) -> list[MonthStatus]:
    """By default, every month with results, and for the official results also every month with inputs."""
    workspace.require_scenario()
    load = latest_load(workspace)
    loaded = () if workspace.flags else (month for month in load.months if FIRST_MONTH <= month <= LAST_MONTH)
    months = months or sorted({*loaded, *settled_months(workspace)})
    revisions = {month: latest_revision(workspace, month) for month in months}
    current = current_tables(workspace, rules, load, filter(None, revisions.values()))
    return [_status(workspace, month, load, rules, revisions[month], current.get(month, set())) for month in months]


def _status(
    workspace: Workspace, month: str, load: Load, rules: Rules, revision: Revision | None, current: set[str]
) -> MonthStatus:
    present = {
        table.name: piece
        for table in TABLES.values()
        if (piece := load.piece(table, month)) and load.supplies(table.name, month)
    }
    absent = [table for table in TABLES.values() if table.name not in present]
    from_xm = "oef_assignments" not in present and _has_obligations(workspace, present.get("published"))
    dispensable = [
        table.name for table in absent if table.optional or table.needed_when or (from_xm and table.name in IN_XM_TERMS)
    ]
    built = revision.tables if revision else {}
    results, skipped = [model.name for model in rules.results], skipped_results(rules, load, month)
    not_built = [name for name in results if name not in built and name not in skipped]
    if revision is None:
        state = "not run"
    elif set(built) - current:
        state = "stale"
    else:
        state = "partial" if not_built else "current"
    law = Law.of(revision) if revision else Law.in_force(rules, month)
    return MonthStatus(
        month=month,
        state=state,
        revision=revision.number if revision else None,
        scenario=revision.scenario if revision else None,
        preliminary=bool(revision and revision.preliminary),
        provisional=bool(revision and revision.provisional),
        synthetic=any(piece.synthetic for piece in present.values()),
        law_read_until=law.read_until,
        regime_may_change=law.regime_may_change,
        notices=law_notices([law]),
        options=revision.options.flags if revision else [],
        inputs_present=list(present),
        inputs_missing=[table.name for table in absent if table.name not in dispensable],
        inputs_not_supplied=dispensable,
        results_current=[name for name in results if name in current],
        results_stale=[name for name in results if name in built and name not in current],
        results_not_built=not_built,
        results_skipped=list(skipped),
    )


def _has_obligations(workspace: Workspace, published: Piece | None) -> bool:
    """Whether XM's published figures include the obligations, from which a run can start."""
    if published is None:
        return False
    variables = read_rows(piece_path(workspace, "published", published), ["variable"])["variable"]
    return "oef_daily" in variables.unique().to_pylist()
