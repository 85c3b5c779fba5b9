"""`cxc attach`."""

from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.options import JsonOption, PreliminaryOption, ScenarioOption, WorkspaceOption
from orchestration.cli.output import print_json, say, warn
from python_assets.errors import InputError
from python_assets.rules import load_rules
from python_assets.workspace import Workspace


def attach(
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A .duckdb file of views, or a .sql script; else it is printed.")
    ] = None,
    dbt_sources: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also declare the views as sources of your own dbt project.")
    ] = None,
    inputs: Annotated[bool, typer.Option("--inputs", help="Add views of the input tables.")] = False,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Give DuckDB, or a BI tool, views of the latest results. They never block a run."""
    from python_assets.results.attaching import DATABASE_SUFFIX, take_snapshot, write_snapshot

    if dbt_sources and not (out and out.suffix == DATABASE_SUFFIX):
        raise InputError(f"--dbt-sources declares the views of a database. Add --out results{DATABASE_SUFFIX}.")
    snapshot = take_snapshot(Workspace.open(workspace, scenario, preliminary), load_rules(), inputs)
    if dbt_sources:
        from python_assets.dbt.descriptions import write_sources

        write_sources(load_rules(), snapshot, dbt_sources)
    if out:
        write_snapshot(snapshot, out)
    if as_json:
        views = {relation.name: relation.query for relation in snapshot.relations}
        print_json({"path": out, "views": views, "notices": snapshot.notices})
    elif out:
        say(f"{out}: {len(snapshot.relations)} views. Run this again to see later revisions.")
    else:
        say(snapshot.script)
    warn(*snapshot.notices)


COMMANDS = (attach,)
