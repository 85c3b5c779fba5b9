"""Writes a kind's example as files that a user can edit (`cxc sample --study`)."""

import json
from datetime import date
from pathlib import Path
from typing import Any

import pyarrow as pa

from python_assets.results.writers import write_csv
from python_assets.studies.arrow import contract_table
from python_assets.studies.model import PARAMETERS_FILE, Example, Inputs, StudyKind
from python_assets.studies.solving import complete_inputs
from python_assets.synthetic import SYNTHETIC_MARKER, refuse_other_data
from python_assets.workspace.files import atomic_path, write_atomically

MARKER_TEXT = """\
The data in this folder is SYNTHETIC: an invented example of the study {kind}, made by `cxc sample`.
Results from it say so. Delete this file once you have replaced the rows with your own.
"""


def example_inputs(kind: StudyKind, example: Example) -> Inputs:
    """Builds a study's inputs straight from the example's rows, skipping files and their checks."""
    contracts = {table.name: table for table in kind.tables}
    tables = {name: contract_table(contracts[name], rows) for name, rows in example.tables.items()}
    return complete_inputs(kind, Inputs(tables, example.parameters, synthetic=True), {})


def write_example(kind: StudyKind, out: Path) -> list[Path]:
    example = kind.example()
    refuse_other_data(out)
    write_atomically(out / SYNTHETIC_MARKER, MARKER_TEXT.format(kind=kind.name).encode())
    written = []
    for name, rows in example_inputs(kind, example).tables.items():
        written.append(out / f"{name}.csv")
        with atomic_path(written[-1]) as partial:
            write_csv(_whole_where_possible(rows), partial, name, ())
    if kind.parameters:
        written.append(out / PARAMETERS_FILE)
        write_atomically(written[-1], _parameters_text(kind, example).encode())
    return written


def _whole_where_possible(rows: pa.Table) -> pa.Table:
    """A year is written 2028, not 2028.0."""
    columns = []
    for column in rows.columns:
        whole = pa.types.is_floating(column.type) and all(
            value.is_integer() for value in column.drop_null().to_pylist()
        )
        columns.append(column.cast(pa.int64()) if whole else column)
    return pa.table(columns, rows.column_names)


def _parameters_text(kind: StudyKind, example: Example) -> str:
    lines = [f"# Parameters of `cxc solve {kind.name}`. A flag overrides its line."]
    for parameter in kind.parameters:
        value = example.parameters.get(parameter.name, parameter.default)
        setting = f"{parameter.name} = {'' if value is None else _toml(value)}".rstrip()
        lines += ["", f"# {parameter.help}", setting if parameter.name in example.parameters else f"# {setting}"]
    return "\n".join(lines) + "\n"


def _toml(value: Any) -> str:
    return value.isoformat() if isinstance(value, date) else json.dumps(value)
