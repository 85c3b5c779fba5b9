"""Writing tables to a folder, a file each."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from data_contracts import TABLES
from python_assets.errors import InputError, unknown_name
from python_assets.months import describe_months
from python_assets.results.stored_inputs import input_rows
from python_assets.results.view import ResultView
from python_assets.results.writers import WRITERS
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.files import atomic_path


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
) -> Export:
    """By default, every result table that all the months have. No file is replaced until all are written."""
    if file_format not in WRITERS:
        raise unknown_name("format", file_format, WRITERS)
    if out.exists() and not out.is_dir():
        raise InputError(f"{out} is a file. Give --out a folder.")
    results = [rules.kept_model(name).name for name in tables if name not in TABLES]
    view = ResultView.open(workspace, rules, months if results or not tables else [], number)
    left_out = []
    if not tables:
        built = [model.name for model in rules.results if view.months_with(model.name)]
        tables = results = [name for name in built if not view.months_without(name)]
        left_out = [
            f"{name} was left out: it is not built for {describe_months(view.months_without(name))}."
            for name in built
            if name not in results
        ]

    files, notices = [], view.notices(results)
    with ExitStack() as pending:
        for name in dict.fromkeys(tables):
            rows = input_rows(workspace, TABLES[name], months, number) if name in TABLES else view.rows(name)
            path = out / f"{name}.{file_format}"
            WRITERS[file_format](rows, pending.enter_context(atomic_path(path)), name, notices)
            files.append(ExportedFile(name, path, rows.num_rows))
    return Export(files, notices + left_out)
