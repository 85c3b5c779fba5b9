"""`cxc dbt`."""

from typing import Annotated

import typer

from orchestration.cli.options import PreferOption, UpToVersionOption, WorkspaceOption
from orchestration.cli.output import say, warn
from python_assets.errors import InputError
from python_assets.months import describe_months, parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import Preference, RunOptions, settled_months

HELP_FLAGS = ("-h", "--help")
dbt = typer.Typer()


@dbt.command("dbt", add_help_option=False, context_settings={"ignore_unknown_options": True})
def run_dbt_command(
    context: typer.Context,
    arguments: Annotated[
        list[str] | None, typer.Argument(metavar="ARGS...", help="As for dbt: build -s +pme, docs generate.")
    ] = None,
    months: Annotated[
        str | None, typer.Option("--months", metavar="MONTHS", help="By default, the last that is settled or loaded.")
    ] = None,
    prefer: PreferOption = Preference.COMPUTED,
    up_to_version: UpToVersionOption = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Run dbt itself on our project and the workspace's inputs. It alters no revision."""
    if not arguments or arguments[0] in HELP_FLAGS:
        say(context.get_help())
        raise typer.Exit(0 if arguments else InputError.exit_status)
    from python_assets.dbt.running import FOLDER, is_serving_docs, run_dbt

    opened, options = Workspace.open(workspace), RunOptions.preferring(prefer, up_to_version)
    load = latest_load(opened)
    wanted = parse_months(months) if months else (settled_months(opened) or load.months)[-1:]
    if not load.pieces and not {"docs", *HELP_FLAGS}.intersection(arguments):
        raise InputError(f"Nothing is loaded in {opened.root}. Run `cxc load PATH` first, or try `cxc demo`.")
    if not is_serving_docs(arguments):
        warn(f"dbt works in {opened.root / FOLDER}, on {describe_months(wanted) or 'no month'}.")
    raise typer.Exit(run_dbt(opened, load_rules(), wanted, options, arguments))


COMMANDS = (dbt,)
