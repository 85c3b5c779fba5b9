"""`cxc solve KIND` and `cxc studies`. Each kind's command is made from its declaration, when it is asked for."""

import inspect
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperGroup

from orchestration.cli.options import (
    DatesOption,
    DecimalOption,
    EncodingOption,
    HoursOption,
    JsonOption,
    RevisionOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, print_table, say, warn
from python_assets.errors import CheckFailed, InputError, unknown_name
from python_assets.shell import quoted
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    from data_contracts import Table
    from python_assets.studies.model import StudyKind
    from python_assets.studies.row_helpers import Rows
    from python_assets.studies.solving import Solved

PRINTED_ROWS = 40
HELP_WIDTH = 76
OutOption = Annotated[
    Path | None, typer.Option("--out", metavar="DIR", help="Also write the tables, the plots and rows to load here.")
]


class KindCommands(TyperGroup):
    def list_commands(self, ctx: Any) -> list[str]:
        from python_assets.studies.catalogue import kind_names

        return kind_names()

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        from python_assets.studies.catalogue import study_kind

        return _kind_command(study_kind(cmd_name))


solve = typer.Typer(
    name="solve",
    cls=KindCommands,
    help="Solve a study: menus, firm energy or an auction.",
    epilog="`cxc sample --study KIND --out DIR` writes an example, and `cxc solve KIND DIR` solves it.",
    subcommand_metavar="KIND [ARGS]...",
    no_args_is_help=True,
)


def _kind_command(kind: "StudyKind") -> Any:
    """Builds `cxc solve KIND`. Typer reads options from a signature, so the kind's own replace `**flags` in it."""

    def command(
        paths: Annotated[
            list[Path] | None,
            typer.Argument(metavar="PATH", help="Files named after their tables, parameters.toml, or a folder."),
        ] = None,
        name: Annotated[
            str | None, typer.Option(metavar="N", help="Store it under this name; by default, its folder's.")
        ] = None,
        again: Annotated[bool, typer.Option("--again", help="Start from the inputs stored under --name.")] = False,
        decimal: DecimalOption = None,
        dates: DatesOption = None,
        hours: HoursOption = None,
        encoding: EncodingOption = None,
        out: OutOption = None,
        workspace: WorkspaceOption = None,
        as_json: JsonOption = False,
        **flags: Any,
    ) -> None:
        from python_assets.ingestion.options import LoadOptions
        from python_assets.studies.model import Status
        from python_assets.studies.solving import StudyRequest, solve_study

        table_paths = {table.name: flags.pop(table.name) or [] for table in kind.tables}
        reading = LoadOptions(decimal=decimal, dates=dates, hours=hours, encoding=encoding)
        request = StudyRequest(paths or [], table_paths, flags, name, again, reading)
        solved = solve_study(Workspace.open(workspace), kind, request)
        warn(*(f"Warning: {warning}" for warning in solved.warnings))
        _report(solved, None, out, as_json)
        if solved.result.status is Status.TIME_LIMIT:
            raise typer.Exit(CheckFailed.exit_status)

    paths, *common, _ = inspect.signature(command).parameters.values()
    options = [option.replace(kind=inspect.Parameter.KEYWORD_ONLY) for option in (*_declared_options(kind), *common)]
    command.__signature__ = inspect.Signature([paths, *options])  # type: ignore[attr-defined]
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    about = f"{kind.summary}\n\n{kind.article} ({kind.standing}). {kind.in_force}"
    columns = "\n\n".join(map(_columns_help, kind.tables))
    app.command(kind.name, help=about, short_help=kind.summary, epilog=columns)(command)
    return typer.main.get_command(app)


def _columns_help(table: "Table") -> str:
    width = max(len(column.name) for column in table.fields) + 3
    lines = ["\b", f"Columns of {table.name} (? may be empty or absent):"]  # the \b keeps the lines apart
    for column in table.fields:
        details = column.unit or ", ".join(column.choices)
        name = f"  {column.name + '?' * column.optional:{width}}"
        text = column.description + f" ({details})" * bool(details)
        lines += textwrap.wrap(text, HELP_WIDTH, initial_indent=name, subsequent_indent=" " * len(name))
    return "\n".join(lines)


def _declared_options(kind: "StudyKind") -> list[inspect.Parameter]:
    annotations: dict[str, Any] = {}
    for table in kind.tables:
        about = f"{'Optional. ' * table.optional}{table.description}"
        annotations[table.name] = Annotated[list[Path] | None, typer.Option(metavar="PATH", help=about)]
    for parameter in kind.parameters:
        if parameter.type is bool:
            switch = f"{parameter.option}/--no-{parameter.option[2:]}"
            annotations[parameter.name] = Annotated[bool | None, typer.Option(switch, help=parameter.help)]
        else:
            option = typer.Option(parameter.option, metavar="|".join(parameter.choices) or "VALUE", help=parameter.help)
            annotations[parameter.name] = Annotated[str | None, option]
    return [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)
        for name, annotation in annotations.items()
    ]


def studies(
    kind: Annotated[str | None, typer.Argument(metavar="KIND", help="Only studies of this kind.")] = None,
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="Print this study.")] = None,
    table: Annotated[str | None, typer.Option(metavar="T", help="Print all of this result table.")] = None,
    revision: RevisionOption = None,
    out: OutOption = None,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the solved studies, or read one again."""
    from python_assets.studies.catalogue import kind_names, study_kind
    from python_assets.studies.revisions import read_record, study_names
    from python_assets.studies.solving import stored_study

    opened = Workspace.open(workspace)
    if kind and name:
        _report(stored_study(opened, study_kind(kind), name, revision), table, out, as_json)
        return
    if table or revision or out:
        raise InputError("--table, --revision and --out need a study: cxc studies KIND NAME.")
    kinds = [study_kind(kind).name] if kind else kind_names()
    records = [read_record(opened, each, name) for each in kinds for name in study_names(opened, each)]
    columns = ("kind", "name", "revision", "status", "synthetic", "solved_at")
    rows = [{column: getattr(record, column) for column in columns} for record in records]
    if as_json:
        print_json(rows)
    elif rows:
        _print_rows(rows)
    else:
        say(f"{opened.root} has no such studies. `cxc solve --help` lists the kinds.")


def _report(solved: "Solved", table: str | None, out: Path | None, as_json: bool) -> None:
    from python_assets.studies.exporting import LOAD_FOLDER, summary, write_study

    result = solved.result
    if table and table not in result.tables:
        raise unknown_name("result table", table, result.tables)
    if table:
        (print_json if as_json else _print_rows)(result.tables[table])
    elif as_json:
        print_json(summary(solved) | {"tables": result.tables, "loadable": result.loadable})
    else:
        print_result(solved)
    warn(*solved.notices)
    if record := solved.record:
        stored = "Stored as" if solved.new else "This is"
        warn(f"{stored} revision {record.revision} of `cxc studies {record.kind} {record.name}`.")
    if out:
        warn(f"Wrote to {out}: {', '.join(path.relative_to(out).as_posix() for path in write_study(solved, out))}.")
        if any(result.loadable.values()):
            warn(f"Next: cxc load --merge {quoted(out / LOAD_FOLDER)}")
    elif result.plots or any(result.loadable.values()):
        warn("--out DIR writes its tables, and any plots and rows to load.")


def print_result(solved: "Solved") -> None:
    result = solved.result
    print_table(["figure", "value"], [*map(list, result.figures.items()), ["status", result.status]])
    for name, rows in list(result.tables.items())[:1]:
        say("", f"{name}:")
        _print_rows(rows[:PRINTED_ROWS])
    if len(result.tables) > 1 or any(len(rows) > PRINTED_ROWS for rows in result.tables.values()):
        sizes = ", ".join(f"{name} ({len(rows)} rows)" for name, rows in result.tables.items())
        say("", f"Tables: {sizes}. `cxc studies KIND NAME --table T` prints all of one.")


def _print_rows(rows: "Rows") -> None:
    from python_assets.studies.row_helpers import column_names

    columns = column_names(rows)
    print_table(columns or ["(no rows)"], [[row.get(column) for column in columns] for row in rows])


COMMANDS = (solve, studies)
