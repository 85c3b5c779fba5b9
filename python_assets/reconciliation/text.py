"""A reconciliation as tables and sentences, for the terminal and for the report that a user may send us."""

import math
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from python_assets.months import describe_months
from python_assets.reconciliation.other_readings import OURS, MonthReadings, Reading
from python_assets.reconciliation.reconcile import Comparison, Reconciliation

WITHHELD = "withheld"


class Grid(NamedTuple):
    header: list[str]
    rows: list[list[Any]]


Part = str | Grid


def parts_of(
    result: Reconciliation, readings: Sequence[MonthReadings], percent: float, withheld: Collection[str] = ()
) -> list[Part]:
    """Of the figures that are `withheld`, only XM's values and the counts are given."""
    parts: list[Part] = [_counts(result.figures)]
    if (differences := _differences(result.figures, withheld)).rows:
        wider = f", or {percent:g}% if that is more" if percent else ""
        parts += ["", f"Largest differences. The tolerance is what XM's rounding can hide{wider}.", differences]
    parts += ["", *(f"{figure.figure}: {_why_not(figure)}." for figure in result.figures if not figure.compared)]
    if result.first_disagreement:
        parts += ["", *_disagreements(result)]
    for month in readings:
        parts += ["", f"Other readings, {month.month}:", _readings(month, bool(withheld)), _best(month)]
    return parts


def _counts(figures: list[Comparison]) -> Grid:
    rows = [
        [f.figure, f.compared, f.within_tolerance, _percent(f), f.taken_from_xm, f.only_ours, f.only_xm]
        for f in figures
    ]
    return Grid(["figure", "compared", "within", "share", "taken from XM", "only ours", "only XM's"], rows)


def _percent(figure: Comparison) -> str:
    """Rounded down, so that 100.0% means all."""
    return f"{math.floor(1000 * figure.within_tolerance / figure.compared) / 10}%" if figure.compared else ""


def _differences(figures: list[Comparison], withheld: Collection[str]) -> Grid:
    def text(value: Decimal | None) -> str:
        return "no row" if value is None else f"{value.normalize():f}"

    rows = []
    for figure in figures:
        for pair in figure.largest_differences:
            place = [pair.date, f"hour {pair.hour}" if pair.hour else None, pair.key, pair.xm_version]
            numbers = list(map(text, [pair.ours, pair.xm, round(pair.difference, 10), round(pair.tolerance, 10)]))
            if figure.figure in withheld:
                numbers = [WITHHELD, text(pair.xm), WITHHELD, WITHHELD]
            verdict = "within" if pair.within_tolerance else "BEYOND"
            rows.append([figure.figure, " ".join(filter(None, place)), *numbers, figure.unit, verdict])
    return Grid(["figure", "where", "ours", "XM's", "difference", "tolerance", "unit", "verdict"], rows)


def _why_not(figure: Comparison) -> str:
    reasons = {
        "ours is XM's own figure, or repeats one, so it is no match": figure.taken_from_xm,
        "XM's figure is not loaded": figure.only_ours,
        f"ours is not built for {describe_months(figure.months_not_built)}": figure.months_not_built,
        "we have no figure where XM has one": figure.only_xm and not figure.months_not_built,
    }
    return "not compared: " + ("; ".join(text for text, holds in reasons.items() if holds) or "neither side has one")


def _disagreements(result: Reconciliation) -> list[str]:
    lines = []
    for figure in result.figures:
        if figure.figure == result.first_disagreement:
            lines += [f"The first rule that disagrees is that of {figure.figure}.", f"  {figure.rule}"]
        elif figure.own_differences:
            lines.append(f"{figure.figure} also disagrees, where no figure before it does.")
        elif figure.inherits_from:
            lines.append(f"{figure.figure} may only inherit the difference, from {', '.join(figure.inherits_from)}.")
    return lines


def _readings(month: MonthReadings, hides_error: bool) -> Grid:
    def cells(each: Reading) -> list[Any]:
        if each.problem:
            return [None, None, "cannot be settled" + ("" if hides_error else f": {each.problem}")]
        changes = "" if each.reading == OURS else ", ".join(each.changes) or "nothing that is compared"
        return [each.beyond_tolerance, WITHHELD if hides_error else f"{each.mean_error_pct:.4f}%", changes]

    rows = [[each.reading, *cells(each)] for each in month.readings]
    return Grid(["reading", "beyond tolerance", "mean error", "changes"], rows)


def _best(month: MonthReadings) -> str:
    if not month.readings[0].compared:
        return "Nothing was compared, so no reading agrees better than another."
    if month.best == OURS:
        return "No other reading agrees better with XM than ours."
    settings = " ".join(f"--set {setting}" for setting in month.best.split())
    return f"Agrees best with XM: {month.best}. To keep it: cxc run {month.month} --scenario NAME {settings}"
