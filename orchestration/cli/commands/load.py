"""`cxc load`."""

from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.ingestion.report import LoadReport
from python_assets.months import describe_months
from python_assets.workspace import Workspace


def load(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")],
    table: Annotated[str | None, typer.Option(metavar="T", help="The table of files not named after one.")] = None,
    month: Annotated[str | None, typer.Option(metavar="M", help="The month of files that do not state it.")] = None,
    merge: Annotated[bool, typer.Option("--merge", help="Update by key, and remove nothing.")] = False,
    whole_months: Annotated[bool, typer.Option("--whole-months", help="Also clear the months' other days.")] = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Read input files, check them, and store all or nothing."""
    from python_assets.ingestion.load import LoadOptions, load_paths

    opened, options = Workspace.open(workspace), LoadOptions(table, month, merge, whole_months)
    with progress("Loading...") as step:
        report = load_paths(opened, paths, options, step)
    warn(*(f"Warning: {warning}" for warning in report.warnings))
    if as_json:
        print_json(report)
    else:
        print_load_report(report)


def print_load_report(report: LoadReport) -> None:
    print_table(
        ["table", "rows", "months", "file"],
        [[file.table, file.rows, describe_months(file.months), file.path] for file in report.files],
    )
    say(*(f"Ignored {file.path}: {file.reason}." for file in report.ignored))
    if report.changed:
        say(f"Stored as load {report.number}. Tables changed: {len(report.changed)}. Next: cxc run MONTHS")
    else:
        say("The workspace already holds these rows. Nothing changed.")


COMMANDS = (load,)
