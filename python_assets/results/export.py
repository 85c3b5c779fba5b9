"""Writing tables to a folder, a file each."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

import pyarrow as pa

from data_contracts import TABLES
from python_assets.errors import InputError, unknown_name
from python_assets.months import describe_months
from python_assets.results.statement import STATEMENTS, agent_statement, write_statement
from python_assets.results.stored_inputs import input_notices, input_rows, synthetic_inputs, version_notices
from python_assets.results.view import ResultView
from python_assets.results.writers import WRITERS
from python_assets.rules import Rules
from python_assets.synthetic import SYNTHETIC_MARKER
from python_assets.workspace import Workspace
from python_assets.workspace.files import PARTIAL_PATTERN, atomic_path, is_abandoned, write_atomically


@dataclass(frozen=True)
class ExportedFile:
    table: str
    path: Path
    rows: int


@dataclass(frozen=True)
class Export:
    files: list[ExportedFile]
    notices: list[str]


def export_tables(
    workspace: Workspace,
    rules: Rules,
    months: Sequence[str],
    out: Path,
    tables: Sequence[str] = (),
    file_format: str = "csv",
    number: int | None = None,
    in_force: bool = False,
) -> Export:
    """By default, every result table that all the months have. No file is replaced until all are written."""
    _check_target(out, file_format)
    results = [rules.kept_model(name).name for name in tables if name not in TABLES]
    view = ResultView.open(workspace, rules, months if results or not tables else [], number)
    left_out = []
    if is_whole := not tables:
        built = [model.name for model in rules.results if view.months_with(model.name)]
        tables = results = [name for name in built if not view.months_without(name)]
        left_out = [
            f"{name} was left out: it is not built for {describe_months(view.months_without(name))}."
            for name in built
            if name not in results
        ]

    notices = view.notices(results) + input_notices(workspace, tables)

    def rows_of(name: str) -> pa.Table:
        rows = input_rows(workspace, TABLES[name], months, number, in_force) if name in TABLES else view.rows(name)
        notices.extend(version_notices(name, rows))
        return rows

    files = _write_each(((name, rows_of(name)) for name in dict.fromkeys(tables)), out, file_format, notices)
    others = (f"{model.name}.{file_format}" for model in rules.results if is_whole and model.name not in tables)
    if older := [name for name in others if (out / name).exists()]:
        left_out.append(f"These files in {out} are not of this export, and were left as they were: {', '.join(older)}.")
    # Exported inputs can be loaded again, and must then still be known as synthetic.
    if synthetic_inputs(workspace, (name for name in tables if name in TABLES)):
        write_atomically(out / SYNTHETIC_MARKER, b"Input tables in this folder hold SYNTHETIC rows.\n")
    return Export(files, notices + left_out)


def export_agent(
    workspace: Workspace,
    rules: Rules,
    months: Sequence[str],
    out: Path,
    agent: str,
    tables: Sequence[str] = (),
    file_format: str = "xlsx",
    number: int | None = None,
) -> Export:
    """The agent's rows of each result that names agents or plants: one workbook, or else a file for each table."""
    _check_target(out, file_format)
    statement = agent_statement(ResultView.open(workspace, rules, months, number), rules, agent, tables)
    if file_format != "xlsx":
        return Export(_write_each(statement.tables.items(), out, file_format, statement.notices), statement.notices)
    path = out / f"statement_{quote(statement.agent, safe='').replace('%', '_')[:100]}.xlsx"
    with atomic_path(path) as partial:
        write_statement(statement, partial)
    return Export([ExportedFile(STATEMENTS, path, statement.lines.num_rows)], statement.notices)


def _check_target(out: Path, file_format: str) -> None:
    if file_format not in WRITERS:
        raise unknown_name("format", file_format, WRITERS)
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file. Give --out a folder.")


def _write_each(
    contents: Iterable[tuple[str, pa.Table]], out: Path, file_format: str, notices: Sequence[str]
) -> list[ExportedFile]:
    for partial in filter(is_abandoned, out.glob(PARTIAL_PATTERN)):  # left by an export that was killed
        with suppress(OSError):
            partial.unlink()
    files = []
    with ExitStack() as pending:
        for name, rows in contents:
            path = out / f"{name}.{file_format}"
            WRITERS[file_format](rows, pending.enter_context(atomic_path(path)), name, notices)
            files.append(ExportedFile(name, path, rows.num_rows))
    return files
