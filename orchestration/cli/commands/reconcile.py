"""`cxc reconcile`."""

from decimal import Decimal
from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, MonthsArgument, PreliminaryOption, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.errors import CheckFailed, InputError
from python_assets.months import parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace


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
    from python_assets.reconciliation.readings import try_readings
    from python_assets.reconciliation.reconcile import reconcile_months
    from python_assets.reconciliation.sharing import write_report
    from python_assets.reconciliation.tables import Grid, parts_of

    if not 0 <= tolerance <= 100:
        raise InputError(f"--tolerance is {tolerance:g}. Give a percentage from 0 to 100, such as 0.1.")
    opened, wanted = Workspace.open(workspace, scenario, preliminary), parse_months(months)
    rules, relative = load_rules(), Decimal(str(tolerance)) / 100
    result, tried = reconcile_months(opened, rules, wanted, relative, largest), []
    if readings:
        with progress("Trying other readings...") as step:
            tried = try_readings(opened, rules, wanted, relative, step)
    if as_json:
        print_json(vars(result) | {"readings": tried})
    else:
        for part in parts_of(result, tried, tolerance):
            print_table(*part) if isinstance(part, Grid) else say(part)
    if out:
        write_report(out, opened, rules, wanted, result, tried, tolerance)
        warn(f"Wrote {out}. It holds only public figures.")
    warn(*result.notices)
    if result.beyond_tolerance:
        raise CheckFailed(f"Beyond tolerance: {result.beyond_tolerance} of the {result.compared} figures compared.")
    if result.compared:
        warn(f"Within tolerance: {result.compared} of the {result.compared} figures compared.")
    else:
        warn("Nothing was reconciled: no figure that we computed has one of XM's to compare with.")


COMMANDS = (reconcile,)
