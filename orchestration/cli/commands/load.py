"""`cxc load`."""

from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import (
    DatesOption,
    DecimalOption,
    EncodingOption,
    HoursOption,
    JsonOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.ingestion.report import LoadReport
from python_assets.months import describe_months
from python_assets.workspace import Workspace

MAP_HELP = "Fill a column's empty cells, or replace a value: price_kind=PME, plant:GUAVIO=GVIO. Repeatable."

MapOption = Annotated[list[str] | None, typer.Option("--map", metavar="COLUMN[:FROM]=TO", help=MAP_HELP)]
MappingOption = Annotated[
    Path | None, typer.Option("--mapping", metavar="FILE", help="Many of those, in the columns column, from and to.")
]


def load(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Files, or folders of them.")],
    table: Annotated[str | None, typer.Option(metavar="T", help="The table of files not named after one.")] = None,
    month: Annotated[str | None, typer.Option(metavar="M", help="The month of files that do not state it.")] = None,
    merge: Annotated[bool, typer.Option("--merge", help="Update by key, and remove nothing.")] = False,
    whole_months: Annotated[bool, typer.Option("--whole-months", help="Also clear the months' other days.")] = False,
    year: Annotated[int | None, typer.Option(metavar="Y", help="The year of ASIC files.")] = None,
    columns: Annotated[
        list[str] | None,
        typer.Option("--column", metavar="FROM=TO", help="Read the column headed FROM as TO. Repeatable."),
    ] = None,
    maps: MapOption = None,
    mapping: MappingOption = None,
    decimal: DecimalOption = None,
    dates: DatesOption = None,
    hours: HoursOption = None,
    encoding: EncodingOption = None,
    accept_magnitudes: Annotated[
        bool, typer.Option("--accept-magnitudes", help="Load totals whose size suggests a wrong unit.")
    ] = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Read input files, check them, and store all or nothing."""
    from python_assets.ingestion.load import LoadOptions, load_paths

    opened = Workspace.open(workspace)
    options = LoadOptions(
        table=table,
        month=month,
        merge=merge,
        whole_months=whole_months,
        year=year,
        decimal=decimal,
        dates=dates,
        hours=hours,
        encoding=encoding,
        maps=tuple(maps or ()),
        mapping=mapping,
        columns=tuple(columns or ()),
        mapping_folder=Path(),
        accept_magnitudes=accept_magnitudes,
    )
    with progress("Loading...") as step:
        report = load_paths(opened, paths, options, step)
    warn(*(f"Warning: {warning}" for warning in report.warnings))
    if as_json:
        print_json(report)
    else:
        print_load_report(report)


def print_load_report(report: LoadReport) -> None:
    if report.files:
        print_table(
            ["table", "rows", "months", "file", "read as"],
            [[file.table, file.rows, describe_months(file.months), file.path, file.layout] for file in report.files],
        )
    say(*(f"{file.path}: {' '.join(file.notes)}" for file in report.files if file.notes))
    say(*(f"Ignored {file.path}: {file.reason}." for file in report.ignored))
    if report.changed:
        say(f"Stored as load {report.number}. Tables changed: {len(report.changed)}. Next: cxc run MONTHS")
    elif report.unchanged:
        say("The workspace already holds these rows. Nothing changed.")
    else:
        say("There was nothing to store. Nothing changed.")


COMMANDS = (load,)
