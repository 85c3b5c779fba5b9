"""The entry point: it gathers the commands, and is the one place where failures become messages."""

import atexit
import io
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from orchestration.cli.commands import (
    attach,
    cluster,
    data_docs,
    dbt,
    diff,
    explain,
    explore,
    fetch,
    load,
    read,
    reconcile,
    report,
    run,
    sample,
    scenarios,
    solve,
    status,
    template,
    ui,
    upkeep,
    verify,
)
from orchestration.cli.options import WORKSPACE_HELP
from orchestration.cli.output import warn
from python_assets.errors import CxcError
from python_assets.interpreter import leave_out_pandas, mark_as_cxc_program, tune_interpreter
from python_assets.workspace.folder import ENVIRONMENT_VARIABLE

tune_interpreter()

app = typer.Typer(
    help="Settles Colombia's Cargo por Confiabilidad (reliability charge). Start with `cxc demo`.",
    epilog="MONTHS is 2024-12 or 2015-01..2024-12. Exit status: 0 done; 1 a check failed; 2 bad input or usage.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

# In the order of `cxc --help`.
for module in (
    *(sample, template, load, fetch, data_docs, run, status, read, report, attach),
    *(explore, explain, diff, verify, reconcile, scenarios, solve, dbt, ui, cluster, upkeep),
):
    for command in module.COMMANDS:
        if isinstance(command, typer.Typer):
            app.add_typer(command)
        else:
            app.command()(command)


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"cxc {version('cxc')}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    workspace: Annotated[Path | None, typer.Option(metavar="DIR", help=WORKSPACE_HELP)] = None,
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Show the version.")] = False,
) -> None:
    if workspace:
        os.environ[ENVIRONMENT_VARIABLE] = str(workspace)


def _drop_unwritable_output() -> None:
    """Python would try again as it exits, and print the failure."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Windows would give a pipe its legacy code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        try:
            app(arguments, prog_name="cxc")
        finally:
            sys.stdout.flush()  # here, where a failure can still be handled
    except CxcError as error:
        warn(*error.problems)
        sys.exit(error.exit_status)
    except OSError as error:
        _drop_unwritable_output()
        if isinstance(error, BrokenPipeError):  # the reader has had enough, as in `cxc show ... | head`
            sys.exit(1)
        place = f"{error.filename}: " if error.filename else ""
        warn(f"{place}{error.strerror or error}. Check the path, its permissions and the free space, then try again.")
        sys.exit(CxcError.exit_status)


def run_as_program() -> None:
    """The `cxc` program. It ends without the interpreter's tear-down.

    During a tear-down, one of Arrow's threads can abort the process, and the exit status is then lost.
    `leave` is registered first, so it runs after every other exit handler.
    """
    statuses: list[int] = []

    @atexit.register
    def leave() -> None:
        if statuses:
            with suppress(OSError, ValueError):
                sys.stdout.flush()
                sys.stderr.flush()
            os._exit(statuses[0])

    mark_as_cxc_program()
    if sys.argv[1:2] == ["run"]:
        leave_out_pandas()
    try:
        main()
    except SystemExit as end:
        if isinstance(end.code, int | None):
            statuses.append(end.code or 0)
        raise
