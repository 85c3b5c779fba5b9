"""`cxc run`."""

from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, MonthsArgument, PreferOption, UpToVersionOption, WorkspaceOption
from orchestration.cli.output import progress, warn
from orchestration.cli.summary import print_outcomes
from orchestration.running import Ran, raise_problems, run_months
from python_assets.engine.plan import Request
from python_assets.months import parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Preference, RunOptions


def run(
    months: MonthsArgument,
    select: Annotated[
        list[str] | None, typer.Option(metavar="TABLE", help="Build only this table and what it needs; repeatable.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Compute even what is up to date.")] = False,
    prefer: PreferOption = Preference.COMPUTED,
    up_to_version: UpToVersionOption = None,
    through: Annotated[
        str | None,
        typer.Option(metavar="DATE|latest", help="Settle a month in progress up to this day; read with --preliminary."),
    ] = None,
    scenario: Annotated[
        str | None, typer.Option(metavar="NAME", help="Run a what-if of this name; the official results are untouched.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="What the scenario sets (see `cxc parameters`); repeatable."),
    ] = None,
    overrides: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A TOML file of the scenario's parameters, prices, assignments.")
    ] = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Settle months, skipping what is up to date."""
    opened = Workspace.open(workspace, scenario, preliminary=through is not None)
    request = Request(parse_months(months), select or (), force, RunOptions.preferring(prefer, up_to_version))
    _report(opened, request, run_months(opened, request, through, settings or (), overrides, progress), as_json)


def run_and_report(workspace: Workspace, request: Request, as_json: bool) -> None:
    _report(workspace, request, run_months(workspace, request, announce=progress), as_json)


def _report(workspace: Workspace, request: Request, ran: Ran, as_json: bool) -> None:
    warn(*ran.notices, *(f"Warning: {warning}" for warning in ran.warnings))
    rules = load_rules()
    print_outcomes(workspace, ran.outcomes, rules.needed_for(request.select or rules.models), ran.idle, as_json)
    raise_problems(workspace, ran.outcomes)


COMMANDS = (run,)
