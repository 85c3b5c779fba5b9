"""`cxc show`, `cxc sql` and `cxc export`."""

from typing import TYPE_CHECKING, Annotated

import typer

from data_contracts import TABLES
from orchestration.cli.options import (
    JsonOption,
    MonthsArgument,
    OutFolderOption,
    PreliminaryOption,
    RevisionOption,
    ScenarioOption,
    WorkspaceOption,
)
from orchestration.cli.output import print_json, print_table, progress, warn
from python_assets.errors import InputError
from python_assets.months import parse_months
from python_assets.rules import load_rules
from python_assets.workspace import Workspace

if TYPE_CHECKING:
    import pyarrow as pa

InForceOption = Annotated[
    bool, typer.Option("--in-force", help="Of an input table, only the settlement version that a run reads.")
]


def show(
    table: Annotated[str, typer.Argument(metavar="TABLE", help="A result table, or an input table.")],
    months: MonthsArgument,
    terms: Annotated[
        bool, typer.Option("--terms", help="Also print the formula's terms; JSON always has them.")
    ] = False,
    in_force: InForceOption = False,
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print one table."""
    opened, wanted = Workspace.open(workspace, scenario, preliminary), parse_months(months)
    if table in TABLES:
        from python_assets.results.stored_inputs import input_notices, input_rows, version_notices

        rows = input_rows(opened, TABLES[table], wanted, revision, in_force)
        _print_rows(rows, as_json)
        warn(*input_notices(opened, [table]), *version_notices(table, rows))
        return

    from python_assets.results.view import ResultView

    rules = load_rules()
    model = rules.kept_model(table)
    view = ResultView.open(opened, rules, wanted, revision)
    rows = view.rows(table)
    if not (terms or as_json):
        rows = rows.select([name for name in model.main_columns if name in rows.column_names])
    _print_rows(rows, as_json)
    if not as_json:
        cited = (f"{own.article} ({own.standing_text})." for own in view.models(table, rules) if own.article)
        warn(*dict.fromkeys(cited))
    warn(*view.notices([table]))


def sql(
    query: Annotated[str, typer.Argument(metavar="QUERY", help="One SELECT, in DuckDB's SQL.")],
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Query the latest results and the inputs, over all months."""
    from python_assets.results.query import run_query

    answer = run_query(Workspace.open(workspace, scenario, preliminary), load_rules(), query)
    _print_rows(answer.rows, as_json)
    warn(*answer.notices)


def export(
    months: MonthsArgument,
    out: OutFolderOption,
    table: Annotated[
        list[str] | None, typer.Option(metavar="T", help="Only this result or input table; repeatable.")
    ] = None,
    file_format: Annotated[
        str, typer.Option("--format", metavar="csv|parquet|xlsx", help="The files' format.")
    ] = "csv",
    agent: Annotated[
        str | None, typer.Option(metavar="A", help="Only this agent's rows; as xlsx, its statement in one workbook.")
    ] = None,
    in_force: InForceOption = False,
    revision: RevisionOption = None,
    scenario: ScenarioOption = None,
    preliminary: PreliminaryOption = False,
    workspace: WorkspaceOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write each built result table to a file."""
    from python_assets.results.export import export_agent, export_tables

    opened, rules, wanted = Workspace.open(workspace, scenario, preliminary), load_rules(), parse_months(months)
    with progress("Exporting..."):
        if agent is None:
            exported = export_tables(opened, rules, wanted, out, table or (), file_format.lower(), revision, in_force)
        else:
            exported = export_agent(opened, rules, wanted, out, agent, table or (), file_format.lower(), revision)
    if as_json:
        print_json(exported)
    else:
        print_table(["file", "rows"], [[file.path, file.rows] for file in exported.files])
    warn(*exported.notices)


def _print_rows(rows: "pa.Table", as_json: bool) -> None:
    columns = []
    for name, column in zip(rows.column_names, rows.columns, strict=True):
        try:
            columns.append(column.to_pylist())
        except (ArithmeticError, ValueError, LookupError) as error:  # as a date beyond the year 9999
            raise InputError(f'The column "{name}" holds a value that cannot be shown. Cast it to varchar.') from error
    if as_json:
        print_json([dict(zip(rows.column_names, row, strict=True)) for row in zip(*columns, strict=True)])
    else:
        print_table(rows.column_names, list(zip(*columns, strict=True)))


COMMANDS = (show, sql, export)
