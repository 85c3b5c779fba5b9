"""Describes our tables in dbt's YAML, for dbt's docs site and for the sources file of a team's own project."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml

from data_contracts import TABLES, Column
from python_assets.errors import InputError
from python_assets.results.attaching import REVISIONS_VIEW, Snapshot
from python_assets.rules import Model, Rules
from python_assets.rules.model import ModelColumn
from python_assets.workspace.files import write_atomically

SOURCE, DATABASE = "cxc", "cxc_results"
SOURCES_HEADING = "# Written by `cxc attach --dbt-sources`. The profile must attach its --out file as cxc_results."
REVISIONS = {"name": REVISIONS_VIEW, "description": "Each month's revision, and whether it is stale or provisional."}


def describe_project(project: Path, rules: Rules) -> None:
    """Writes full descriptions into a copy of the project.

    The original has formulas and articles under `meta`, and describes a column only in the first model that has it.
    """
    for path in (project / "models").rglob("*.yml"):
        document = yaml.safe_load(path.read_bytes())
        for entry in document.get("models", ()):
            entry.update(_model_entry(rules.models[entry["name"]]))
        for source in document.get("sources", ()):
            for entry in source["tables"]:
                if source["name"] == "inputs":
                    entry.update(_input_entry(entry["name"]))
                elif entry["name"] in rules.models:
                    entry.update(_model_entry(rules.models[entry["name"]]))
        path.write_text(_dump(document), encoding="utf-8")


def write_sources(rules: Rules, snapshot: Snapshot, path: Path) -> None:
    """The file names no path or revision, so a team can commit it."""
    if path.suffix not in (".yml", ".yaml"):
        raise InputError(f"{path} must end in .yml, for dbt to read it.")
    if path.exists() and not path.read_bytes().startswith(SOURCES_HEADING.encode()):
        raise InputError(f"{path} was not written by `cxc attach`, and was left alone. Give another file.")
    views = {relation.name for relation in snapshot.relations}
    tables = [
        *(_model_entry(model) for model in rules.results if model.name in views),
        *(_input_entry(name) for name in TABLES if name in views),
        REVISIONS,
    ]
    source = {"name": SOURCE, "database": DATABASE, "schema": "main", "tables": tables}
    write_atomically(path, f"{SOURCES_HEADING}\n{_dump({'version': 2, 'sources': [source]})}".encode())


def _model_entry(model: Model) -> dict[str, Any]:
    return {"name": model.name, "description": model.documentation, "columns": _columns(model.columns)}


def _input_entry(name: str) -> dict[str, Any]:
    return {"name": name, "description": TABLES[name].description, "columns": _columns(TABLES[name].columns)}


def _columns(columns: Iterable[Column | ModelColumn]) -> list[dict[str, str]]:
    return [
        {"name": each.name, "description": each.description + (each.unit and f" ({each.unit})")} for each in columns
    ]


def _dump(document: Any) -> str:
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=110)
