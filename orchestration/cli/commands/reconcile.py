"""`cxc reconcile`."""

from collections.abc import Sequence
from contextlib import nullcontext
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from orchestration.cli.options import JsonOption, MonthsArgument, PreliminaryOption, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.errors import CheckFailed, InputError
from python_assets.months import parse_months
from python_assets.progress import Progress, no_progress
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from python_assets.reconciliation.other_readings import MonthReadings
    from python_assets.reconciliation.reconcile import Reconciliation


def reconcile(
    months: MonthsArgument,
    tolerance: Annotated[
        float, typer.Option(metavar="PERCENT", help="Also accept differences up to this share of XM's figure.")
    ] = 0,
    largest: Annotated[int, typer.Option(metavar="N", min=1, help="Differences to list for each figure.")] = 5,
    readings: Annotated[
        bool, typer.Option("--readings", help="Also try each other reading of the law, and say which agrees best.")
    ] = False,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a report of public figures, to send to us.")
    ] = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Compare our computed figures with XM's, and name the first rule that disagrees."""
    opened, wanted = Workspace.open(workspace, scenario, preliminary), parse_months(months)
    with progress("Trying other readings...") if readings else nullcontext(no_progress) as step:
        result, tried = reconciled(opened, wanted, tolerance, largest, readings, out, step)
    if as_json:
        print_json(vars(result) | {"readings": tried})
    else:
        print_reconciliation(result, tried, tolerance)
    if out:
        warn(f"Wrote {out}. It holds only public figures.")
    warn(*result.notices)
    if result.beyond_tolerance:
        raise CheckFailed(f"Beyond tolerance: {result.beyond_tolerance} of the {result.compared} figures compared.")
    if result.compared:
        warn(f"Within tolerance: {result.compared} of the {result.compared} figures compared.")
    else:
        warn("Nothing was reconciled: no figure that we computed has one of XM's to compare with.")


def reconciled(
    workspace: Workspace,
    months: Sequence[str],
    tolerance_pct: float,
    largest: int,
    readings: bool,
    out: Path | None,
    step: Progress = no_progress,
) -> "tuple[Reconciliation, list[MonthReadings]]":
    from python_assets.reconciliation.other_readings import try_readings
    from python_assets.reconciliation.public_report import write_report
    from python_assets.reconciliation.reconcile import open_months, reconcile_months

    if not 0 <= tolerance_pct <= 100:
        raise InputError(f"--tolerance is {tolerance_pct:g}. Give a percentage from 0 to 100, such as 0.1.")
    rules, relative = load_rules(), Decimal(str(tolerance_pct)) / 100
    opened, notices = open_months(workspace, rules, months)
    result = reconcile_months(rules, opened, notices, relative, largest)
    tried = [try_readings(rules, month, relative, step) for month in opened] if readings else []
    if out:
        write_report(out, rules, opened, result, tried, tolerance_pct)
    return result, tried


def print_reconciliation(result: "Reconciliation", tried: "list[MonthReadings]", tolerance_pct: float) -> None:
    from python_assets.reconciliation.text import Grid, parts_of

    for part in parts_of(result, tried, tolerance_pct):
        print_table(*part) if isinstance(part, Grid) else say(part)


COMMANDS = (reconcile,)
