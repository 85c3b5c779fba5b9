"""`cxc report`."""

from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import (
    JsonOption,
    MonthsArgument,
    PreliminaryOption,
    RevisionOption,
    ScenarioOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, say, warn
from python_assets.months import describe_months, parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace


def report(
    months: MonthsArgument,
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="The HTML file to write.")],
    language: Annotated[str, typer.Option("--lang", metavar="es|en", help="Spanish or English.")] = "es",
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write one offline HTML page about a month, or the trends of several."""
    from python_assets.report.page import write_report
    from python_assets.results.view import ResultView

    wanted = parse_months(months)
    view = ResultView.open(Workspace.open(workspace, scenario, preliminary), load_rules(), wanted, revision)
    write_report(view, out, language.lower())
    notices = view.notices({table for stored in view.revisions.values() for table in stored.tables})
    if as_json:
        print_json({"file": out, "months": wanted, "language": language.lower(), "notices": notices})
    else:
        say(f"Wrote the report of {describe_months(wanted)} to {out}. It opens in a browser, with no network.")
    warn(*notices)


COMMANDS = (report,)
