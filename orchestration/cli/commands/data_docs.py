"""`cxc data-docs` and `cxc suites`."""

from dataclasses import astuple, fields
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, OutFolderOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, progress, say, warn
from python_assets.errors import CheckFailed
from python_assets.workspace import Workspace


def data_docs(
    out: OutFolderOption,
    loads: Annotated[
        list[int] | None, typer.Argument(metavar="[LOAD]...", help="The loads' numbers; by default the latest.")
    ] = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a load's validation as Great Expectations' Data Docs."""
    from python_assets.ingestion.data_docs import INDEX, Validated, write_data_docs

    with progress("Validating the stored rows...") as step:
        validated = write_data_docs(Workspace.open(workspace), loads or (), out, step)
    if as_json:
        print_json({"index": out / INDEX, "validations": validated})
    else:
        print_table([field.name for field in fields(Validated)], list(map(astuple, validated)))
    warn(f"Open {out / INDEX} in a browser.")
    if failed := sorted({each.table for each in validated if each.expectations_met < each.expectations_run}):
        raise CheckFailed(f"Stored rows do not meet today's contract of {', '.join(failed)}. Correct and load them.")


def suites(out: OutFolderOption, workspace: WorkspaceOption = None, as_json: JsonOption = False) -> None:
    """Write each input table's Great Expectations suite as JSON."""
    from python_assets.ingestion.data_docs import export_suites

    paths = export_suites(out)
    print_json({"files": paths}) if as_json else say(f"Wrote {len(paths)} suites to {out}.")


COMMANDS = (data_docs, suites)
