"""Counts agreements and differences, figure by figure."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from python_assets.months import describe_months
from python_assets.reconciliation.figures import FIGURES, Figure
from python_assets.reconciliation.month import MonthFigures, Ours, Place, Published
from python_assets.results.view import ResultView
from python_assets.rules import Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import settled_months


@dataclass(frozen=True)
class Difference:
    date: str
    hour: int | None
    key: str | None
    ours: Decimal | None  # None where we have no such row
    xm: Decimal
    xm_version: str | None
    difference: Decimal  # ours less XM's
    tolerance: Decimal
    within_tolerance: bool


@dataclass
class Comparison:
    figure: str
    unit: str
    compared: int = 0
    within_tolerance: int = 0
    share_within_tolerance: float | None = None
    taken_from_xm: int = 0  # these three are not among those compared
    only_ours: int = 0
    only_xm: int = 0
    months_not_built: list[str] = field(default_factory=list)  # of those for which XM has the figure
    largest_differences: list[Difference] = field(default_factory=list)
    own_differences: int = 0  # those beyond tolerance that no figure upstream can account for
    inherits_from: list[str] = field(default_factory=list)  # the figures upstream that may account for the rest
    rule: str = ""  # the table that computes it, with its article and standing


@dataclass(frozen=True)
class Reconciliation:
    months: str
    compared: int
    beyond_tolerance: int
    figures: list[Comparison]
    notices: list[str]
    first_disagreement: str | None  # the earliest figure with a difference of its own


def open_months(workspace: Workspace, rules: Rules, months: Sequence[str]) -> tuple[list[MonthFigures], list[str]]:
    """The figures of those months that have been run, and the notices to print with them."""
    settled = sorted(set(months) & set(settled_months(workspace)))
    view = ResultView.open(workspace, rules, settled or months)  # which refuses, if none was run
    notices = view.notices(figure.table for figure in FIGURES)
    if not_run := set(months) - set(settled):
        notices.append(f"NOT RUN ({describe_months(not_run)}): nothing of these months was compared.")
    load = latest_load(workspace)
    return [MonthFigures.stored(workspace, load, revision) for revision in view.revisions.values()], notices


def reconcile_months(
    rules: Rules, months: Sequence[MonthFigures], notices: list[str], relative: Decimal, largest: int
) -> Reconciliation:
    comparisons = compare(rules, months, relative, largest)
    compared = sum(comparison.compared for comparison in comparisons)
    beyond = compared - sum(comparison.within_tolerance for comparison in comparisons)
    first = next((comparison.figure for comparison in comparisons if comparison.own_differences), None)
    settled = describe_months(month.revision.month for month in months)
    return Reconciliation(settled, compared, beyond, comparisons, notices, first)


def compare(rules: Rules, months: Sequence[MonthFigures], relative: Decimal, largest: int) -> list[Comparison]:
    """`relative` is the share of XM's figure that is also accepted. Each figure lists its `largest` differences."""
    comparisons = [Comparison(figure.variable, figure.unit) for figure in FIGURES]
    for month in months:
        differing: dict[Figure, set[str]] = {}  # the days on which each figure so far is beyond tolerance
        for figure, comparison in zip(FIGURES, comparisons, strict=True):
            pairs = _pair(figure, month, comparison, relative)
            _add(comparison, pairs, largest)
            if beyond := [pair for pair in pairs if not pair.within_tolerance]:
                upstream = {other: days for other, days in differing.items() if figure.rests_on(other, rules)}
                _attribute(rules, figure, comparison, beyond, upstream)
                differing[figure] = {pair.date for pair in beyond}
                if comparison.own_differences and not comparison.rule:
                    comparison.rule = _rule(rules.models[figure.table], month.regime)
    return comparisons


def _attribute(
    rules: Rules, figure: Figure, comparison: Comparison, beyond: list[Difference], upstream: dict[Figure, set[str]]
) -> None:
    """A difference may be inherited from a figure upstream that differs on the same day, or for the whole month."""

    def is_monthly(each: Figure) -> bool:
        return "date" not in rules.models[each.table].key

    for pair in beyond:
        causes = [
            other.variable
            for other, days in upstream.items()
            if pair.date in days or is_monthly(other) or is_monthly(figure)
        ]
        comparison.own_differences += not causes
        comparison.inherits_from += [cause for cause in causes if cause not in comparison.inherits_from]


def _rule(model: Model, regime: str) -> str:
    return f"{model.name}: {model.formula} ({model.article}; {model.standing_under(regime)})"


def _pair(figure: Figure, month: MonthFigures, comparison: Comparison, relative: Decimal) -> list[Difference]:
    """Pairs our figures with XM's. Those that cannot be compared are only counted, in `comparison`."""
    ours, published = month.ours(figure), month.published(figure)
    is_built = figure.table in month.revision.tables
    if published and not is_built:
        comparison.months_not_built.append(month.revision.month)
    comparison.only_ours += len(ours.keys() - published.keys())
    is_due, pairs = is_built and figure.no_row_is_zero, []
    for place, theirs in published.items():
        own = ours.get(place)
        if own is None and (not is_due or month.is_outside_the_charge(figure, place, theirs.value)):
            comparison.only_xm += 1
            continue
        pair = _difference(
            place, own, theirs, max(month.tolerance(figure, own, theirs.value), relative * abs(theirs.value))
        )
        # A figure that we took from XM proves nothing by agreeing. If it disagrees, we took the wrong one.
        if own and own.is_xms and pair.within_tolerance:
            comparison.taken_from_xm += 1
        else:
            pairs.append(pair)
    return pairs


def _difference(place: Place, ours: Ours | None, theirs: Published, tolerance: Decimal) -> Difference:
    value = ours.value if ours else None
    difference = (value or 0) - theirs.value
    within = value is not None and abs(difference) <= tolerance
    return Difference(
        str(place.day), place.hour, place.key, value, theirs.value, theirs.version, difference, tolerance, within
    )


def _add(comparison: Comparison, pairs: list[Difference], largest: int) -> None:
    if not pairs:
        return
    comparison.compared += len(pairs)
    comparison.within_tolerance += sum(pair.within_tolerance for pair in pairs)
    comparison.share_within_tolerance = comparison.within_tolerance / comparison.compared
    comparison.largest_differences = heapq.nsmallest(
        largest,
        [*comparison.largest_differences, *pairs],
        key=lambda pair: (pair.within_tolerance, -abs(pair.difference), pair.date, pair.hour or 0, pair.key or ""),
    )
