"""`cxc fetch`."""

from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from orchestration.cli.commands.load import MapOption, MappingOption
from orchestration.cli.options import JsonOption, MonthsArgument, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.errors import CheckFailed
from python_assets.months import describe_months, parse_months
from python_assets.sequences import grouped
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from python_assets.fetch.report import FetchReport

INCOMPLETE = "Some pieces failed or were not loaded. The same command takes up from here."


def fetch(
    months: MonthsArgument,
    only: Annotated[list[str] | None, typer.Option(metavar="SERIES", help="Only this series; repeatable.")] = None,
    service: Annotated[str | None, typer.Option(metavar="simem|api_xm", help="Only this service.")] = None,
    refresh: Annotated[bool, typer.Option("--refresh", help="Ask again for answers that are kept.")] = False,
    no_load: Annotated[bool, typer.Option("--no-load", help="Keep the answers, and load nothing.")] = False,
    maps: MapOption = None,
    mapping: MappingOption = None,
    config: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Addresses, datasets and time-outs, as TOML; else $CXC_FETCH_CONFIG."),
    ] = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Download from XM's SIMEM and API XM, then load.

    It has been tested against a local stand-in, and never against the live services.
    $CXC_SIMEM_URL and $CXC_API_XM_URL override their addresses.
    """
    from python_assets.fetch.fetch import fetch_months
    from python_assets.fetch.settings import read_settings

    opened, wanted, settings = Workspace.open(workspace), parse_months(months), read_settings(config)
    with progress("Fetching...") as step:
        report = fetch_months(
            opened,
            wanted,
            settings,
            step,
            only=only or (),
            service=service,
            refresh=refresh,
            load=not no_load,
            maps=maps or (),
            mapping=mapping,
        )
    warn(*(f"Warning: {warning}" for warning in report.warnings))
    if as_json:
        print_json(report)
        warn(*problems_of(report))
    else:
        print_obtained(report)
        warn(*problems_of(report))
        print_needs(report, opened, wanted)
    if not report.is_complete:
        raise CheckFailed(INCOMPLETE)


def print_obtained(report: "FetchReport") -> None:
    if report.obtained:
        rows = [[found.series, found.source, found.state, found.days] for found in report.obtained]
        print_table(["series", "source", "state", "days"], rows)
    say(*(f"Note on {found.series} from {found.source}: {found.note}." for found in report.obtained if found.note))
    unusual = [absent for absent in report.not_published if absent.series not in report.often_absent]
    for days, absences in grouped(unusual, attrgetter("days")).items():
        say(f"For {days}, XM gave no {', '.join(absent.series for absent in absences)}.")
    say(
        f"Answers in {report.folder}: {report.answers_downloaded} downloaded, {report.answers_reused} reused. "
        f"Tables changed: {len(report.changed_tables)}."
    )


def problems_of(report: "FetchReport") -> list[str]:
    failures = [
        f"Failed: {failure.series} from {failure.source}, {failure.days}: {failure.cause}."
        + (
            " The next source gave these days instead; API XM's have no settlement versions."
            if failure.made_good
            else ""
        )
        for failure in report.failures
        if failure.matters
    ]
    others = grouped([failure for failure in report.failures if not failure.matters], attrgetter("cause"))
    warnings = [
        f"Warning: not obtained: {', '.join(f'{each.series} from {each.source}' for each in alike)}: {cause}."
        for cause, alike in others.items()
    ]
    return [*warnings, *failures, *(f"Not loaded: {refusal}" for refusal in report.refusals)]


def print_needs(report: "FetchReport", workspace: Workspace, months: list[str]) -> None:
    say("")
    for month, day in report.in_progress.items():
        say(f"XM has {month} up to {day}. `{workspace.run_command(month)} --through {day}` settles those days.")
    if report.still_needed:
        say("You must still supply:")
        say(*(f"  {need.table} ({need.months}): {need.gap}; {need.advice}." for need in report.still_needed))
    elif whole := [month for month in months if month not in report.in_progress]:
        say(f"A run of {describe_months(whole)} lacks nothing.")


COMMANDS = (fetch,)
