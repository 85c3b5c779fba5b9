"""`cxc reconcile`."""

import math
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

import typer

from orchestration.cli.options import JsonOption, MonthsArgument, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, say, warn
from python_assets.errors import CheckFailed, InputError
from python_assets.months import describe_months, parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from python_assets.reconciliation.reconcile import Comparison


def reconcile(
    months: MonthsArgument,
    tolerance: Annotated[
        float, typer.Option(metavar="PERCENT", help="Also accept differences up to this share of XM's figure.")
    ] = 0,
    largest: Annotated[int, typer.Option(metavar="N", min=1, help="Differences to list for each figure.")] = 5,
    scenario: ScenarioOption = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare our computed figures with XM's published ones."""
    from python_assets.reconciliation.reconcile import reconcile_months

    if not 0 <= tolerance <= 100:
        raise InputError(f"--tolerance is {tolerance:g}. Give a percentage from 0 to 100, such as 0.1.")
    opened, wanted = Workspace.open(workspace, scenario), parse_months(months)
    result = reconcile_months(opened, load_rules(), wanted, Decimal(str(tolerance)) / 100, largest)
    if as_json:
        print_json(result)
    else:
        _print_counts(result.figures)
        _print_differences(result.figures, tolerance)
        say("", *(f"{figure.figure}: {_why_not(figure)}." for figure in result.figures if not figure.compared))
    warn(*result.notices)
    if result.beyond_tolerance:
        raise CheckFailed(f"Beyond tolerance: {result.beyond_tolerance} of the {result.compared} figures compared.")
    if result.compared:
        warn(f"Within tolerance: {result.compared} of the {result.compared} figures compared.")
    else:
        warn("Nothing was reconciled: no figure that we computed has one of XM's to compare with.")


def _print_counts(figures: list["Comparison"]) -> None:
    rows = [
        [f.figure, f.compared, f.within_tolerance, _percent(f), f.taken_from_xm, f.only_ours, f.only_xm]
        for f in figures
    ]
    print_table(["figure", "compared", "within", "share", "taken from XM", "only ours", "only XM's"], rows)


def _percent(figure: "Comparison") -> str:
    """Rounded down, so that 100.0% means all."""
    return f"{math.floor(1000 * figure.within_tolerance / figure.compared) / 10}%" if figure.compared else ""


def _print_differences(figures: list["Comparison"], percent: float) -> None:
    rows = [
        [
            figure.figure,
            " ".join(filter(None, [pair.date, f"hour {pair.hour}" if pair.hour else None, pair.key, pair.xm_version])),
            *("no row" if value is None else f"{value.normalize():f}" for value in (pair.ours, pair.xm)),
            f"{round(pair.difference, 10).normalize():f}",
            f"{pair.tolerance.normalize():f}",
            figure.unit,
            "within" if pair.within_tolerance else "BEYOND",
        ]
        for figure in figures
        for pair in figure.largest_differences
    ]
    if rows:
        wider = f", or {percent:g}% if that is more" if percent else ""
        say("", f"Largest differences. The tolerance is what XM's rounding can hide{wider}.")
        print_table(["figure", "where", "ours", "XM's", "difference", "tolerance", "unit", "verdict"], rows)


def _why_not(figure: "Comparison") -> str:
    reasons = {
        "ours is XM's own figure, or repeats one, so it is no match": figure.taken_from_xm,
        "XM's figure is not loaded": figure.only_ours,
        f"ours is not built for {describe_months(figure.months_not_built)}": figure.months_not_built,
        "we have no figure where XM has one": figure.only_xm and not figure.months_not_built,
    }
    return "not compared: " + ("; ".join(text for text, holds in reasons.items() if holds) or "neither side has one")


COMMANDS = (reconcile,)
