"""Stores a study's inputs and results as objects in the workspace, and reads them back."""

import hashlib
import json
from collections.abc import Mapping
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pyarrow as pa

from python_assets import PACKAGE_ROOT
from python_assets.clock import timestamp_now
from python_assets.studies.arrow import loadable_table, result_table
from python_assets.studies.model import Inputs, Result, StudyKind
from python_assets.studies.revisions import Record, add_record
from python_assets.workspace import Workspace
from python_assets.workspace.files import json_bytes, read_json
from python_assets.workspace.objects import JSON, read_rows

REMEDY = "Solve the study again from its files."


def store_study(
    workspace: Workspace, kind: StudyKind, name: str, inputs: Inputs, result: Result, originals: Mapping[str, Path]
) -> tuple[Record, bool]:
    """`originals` are the files read, by hash. Returns the current revision, and whether it is new."""
    objects = workspace.objects
    with workspace.storing():
        for sha256, path in originals.items():
            objects.put_original(path, sha256)
        draft = Record(
            kind=kind.name,
            name=name,
            article=kind.article,
            standing=kind.standing,
            status=result.status,
            figures=_as_json(result.figures),
            notes=list(result.notes),
            parameters=_as_json(inputs.parameters),
            inputs={table: objects.put_rows(rows) for table, rows in inputs.tables.items()},
            files=list(inputs.files),
            origin=inputs.origin,
            synthetic=inputs.synthetic,
            tables={table: objects.put_rows(result_table(rows)) for table, rows in result.tables.items()},
            loadable={table: objects.put_rows(loadable_table(table, rows)) for table, rows in result.loadable.items()},
            plots={
                plot: objects.put_bytes(json_bytes(_as_json(figure)), JSON) for plot, figure in result.plots.items()
            },
            order={part: list(getattr(result, part)) for part in ("figures", "tables", "plots")},
            software={"cxc": version("cxc"), "highspy": version("highspy"), "code_sha256": _code_sha256()},
            solved_at=timestamp_now(),
        )
        return add_record(workspace, draft)


def stored_inputs(workspace: Workspace, record: Record) -> Inputs:
    tables = _read_tables(workspace, record, record.inputs)
    return Inputs(tables, record.parameters, record.files, record.origin, record.synthetic)


def stored_result(workspace: Workspace, record: Record) -> Result:
    def rows(hashes: Mapping[str, str]) -> dict[str, Any]:
        return {name: table.to_pylist() for name, table in _read_tables(workspace, record, hashes).items()}

    plots = {
        name: read_json(workspace.objects.verified_path(sha256, f"The plot {name} of {record.name}", REMEDY, JSON))
        for name, sha256 in record.plots.items()
    }
    return Result(record.figures, rows(record.tables), record.status, plots, rows(record.loadable), record.notes)


def _read_tables(workspace: Workspace, record: Record, hashes: Mapping[str, str]) -> dict[str, pa.Table]:
    return {
        name: read_rows(workspace.objects.verified_path(sha256, f"{name} of {record.name}", REMEDY))
        for name, sha256 in hashes.items()
    }


def _as_json(document: Any) -> Any:
    """The document as it will be after being saved as JSON and read again."""
    return json.loads(
        json.dumps(document, default=lambda value: str(value) if isinstance(value, date) else float(value))
    )


def _code_sha256() -> str:
    root = PACKAGE_ROOT / "python_assets"
    sources = sorted(path for package in ("solvers", "studies") for path in (root / package).rglob("*.py"))
    return hashlib.sha256("".join(path.read_text(encoding="utf-8") for path in sources).encode()).hexdigest()
