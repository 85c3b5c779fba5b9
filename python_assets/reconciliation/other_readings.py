"""`--readings`: finds which reading of the law agrees best with XM.

Where the law is ambiguous, a parameter gives an alternative value. The month is computed under each; nothing is stored.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from decimal import Decimal
from itertools import combinations

from python_assets.engine.compute import compute_months
from python_assets.engine.input_queries import pieces_of
from python_assets.engine.skipping import rules_applying
from python_assets.errors import InputError
from python_assets.overrides.overlay import rules_for
from python_assets.progress import Progress
from python_assets.reconciliation.figures import FIGURES
from python_assets.reconciliation.month import MonthFigures
from python_assets.reconciliation.reconcile import Comparison, compare
from python_assets.rules import Rules
from python_assets.rules.parameters import is_in_force, parameter_rows
from python_assets.workspace.revisions import ScenarioOptions
from python_assets.workspace.scenarios import Overrides, Settings

OURS = "our readings"
EVERY_DIFFERENCE = 10**9


@dataclass(frozen=True)
class Reading:
    reading: str  # as `--set` takes it
    compared: int
    beyond_tolerance: int
    mean_error_pct: float  # each figure's summed differences as a share of XM's sum, averaged over the figures
    changes: list[str]  # the figures compared that it changes
    problem: str  # why the month cannot be settled under it


@dataclass(frozen=True)
class MonthReadings:
    month: str
    best: str  # ours, unless another leaves fewer figures beyond tolerance, or as many and a smaller error
    readings: list[Reading]


def try_readings(rules: Rules, month: MonthFigures, relative: Decimal, progress: Progress) -> MonthReadings:
    if month.workspace.scenario:
        raise InputError("--readings tries its own scenarios. Leave out --scenario.")
    if month.revision.logic_sha256 != rules.logic_sha256:
        command = month.workspace.run_command(month.revision.month)
        raise InputError(f"{month.revision.month} was built under other rules. Run `{command}`, then try again.")
    ours = compare(rules, [month], relative, EVERY_DIFFERENCE)

    def judged(settings: Settings) -> Reading:
        name = " ".join(f"{parameter}={value}" for parameter, value in settings)
        progress(f"{month.revision.month}: trying {name}")
        other, problem = _under(rules, month, settings)
        if problem:
            return Reading(name, 0, 0, 0, [], problem)
        return _reading(name, compare(rules, [other], relative, EVERY_DIFFERENCE), ours)

    singles = {setting: judged((setting,)) for setting in _alternatives(rules, month.revision.month)}
    # Two readings that move the same figure, as the two terms of CERE do, may only be right together.
    pairs = [
        judged(tuple(sorted(pair)))
        for pair in combinations(singles, 2)
        if set(singles[pair[0]].changes) & set(singles[pair[1]].changes)
    ]
    readings = [_reading(OURS, ours, ours), *singles.values(), *pairs]
    best = min(
        (reading for reading in readings if not reading.problem),
        key=lambda reading: (reading.beyond_tolerance, reading.mean_error_pct),
    )
    return MonthReadings(month.revision.month, best.reading, readings)


def _alternatives(rules: Rules, month: str) -> Iterator[tuple[str, str]]:
    for row in parameter_rows(rules):
        if row["alternative"] and is_in_force(row, month):
            name, _, value = row["alternative"].rpartition("=")
            yield name or str(row["name"]), value


def _under(rules: Rules, month: MonthFigures, settings: Settings) -> tuple[MonthFigures, str]:
    """The month computed again with these settings, and the first reason, if any, why a run would refuse it."""
    revision = month.revision
    options = ScenarioOptions(**asdict(revision.options), scenario="reading", overrides=Overrides(settings))
    applying = rules_applying(rules_for(rules, options), revision)
    models = applying.needed_for(figure.table for figure in FIGURES if figure.table in revision.tables)
    pieces = pieces_of(revision.as_load(), applying.inputs_of(models), [revision.month], options)
    (computed,) = compute_months(month.workspace, applying, models, [revision.month], pieces, options)
    problems = [*computed.verdict.gaps, *computed.verdict.broken_identities]
    return replace(month, read=computed.tables.__getitem__), problems[0] if problems else ""


def _reading(name: str, comparisons: list[Comparison], ours: list[Comparison]) -> Reading:
    compared = [comparison for comparison in comparisons if comparison.compared]
    return Reading(
        reading=name,
        compared=sum(comparison.compared for comparison in compared),
        beyond_tolerance=sum(comparison.compared - comparison.within_tolerance for comparison in compared),
        mean_error_pct=round(sum(map(_error_pct, compared)) / max(1, len(compared)), 6),
        changes=[
            new.figure
            for new, old in zip(comparisons, ours, strict=True)
            if new.largest_differences != old.largest_differences
        ],
        problem="",
    )


def _error_pct(comparison: Comparison) -> float:
    pairs = comparison.largest_differences
    error = sum(abs(pair.difference) for pair in pairs if not pair.within_tolerance)
    return float(100 * error / max(error, sum(abs(pair.xm) for pair in pairs))) if error else 0
