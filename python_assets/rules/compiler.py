"""Has dbt compile the project, and writes the outcome as one JSON document.

Run as `python -m python_assets.rules.compiler PROJECT OUTPUT`.
"""

import csv
import hashlib
import inspect
import json
import os
import sys
import tempfile
from dataclasses import asdict
from graphlib import TopologicalSorter
from pathlib import Path, PurePosixPath
from pkgutil import resolve_name
from typing import Any

import holidays

from python_assets.rules.cache import copy_project
from python_assets.rules.columns import describe_columns
from python_assets.rules.conventions import require_check_meta, require_model_meta
from python_assets.rules.model import PARAMETERS, Check, CheckKind, Model, Rules, Seed
from python_assets.workspace.files import write_atomically

HOLIDAY_YEARS = range(2005, 2101)

Node = dict[str, Any]


def compile_rules(project: Path) -> bytes:
    manifest = _dbt_manifest(project)
    nodes = sorted(manifest["nodes"].values(), key=lambda node: node["name"])
    of_type = {kind: [node for node in nodes if node["resource_type"] == kind] for kind in ("model", "test", "seed")}
    solvers = [source for source in manifest["sources"].values() if "function" in source["config"]["meta"]]

    models = _in_building_order([_model(node) for node in (*of_type["model"], *solvers)])
    seeds = {node["name"]: _seed(project, node) for node in of_type["seed"]}
    functions_sql = "\n".join(node["compiled_code"] for node in nodes if node["resource_type"] == "operation")
    checks = [_check(node, [model.name for model in models]) for node in of_type["test"]]
    document: dict[str, Any] = {
        "logic_sha256": _logic_sha256(models, checks, seeds, functions_sql),
        "functions_sql": functions_sql,
        "models": [asdict(model) for model in models],
        "checks": [asdict(check) for check in checks],
        "seeds": {name: asdict(seed) for name, seed in seeds.items()},
        "holidays": sorted(day.isoformat() for day in holidays.country_holidays("CO", years=HOLIDAY_YEARS)),
    }

    written = {
        node["name"]: {name: column["description"] for name, column in node["columns"].items()}
        for node in (*of_type["model"], *solvers)
    }
    columns = describe_columns(Rules.from_document(json.dumps(document).encode()), written)
    for model in document["models"]:
        model["columns"] = [asdict(column) for column in columns[model["name"]]]
    return json.dumps(document, ensure_ascii=False).encode()


def _dbt_manifest(project: Path) -> dict[str, Any]:
    for name in [name for name in os.environ if name.startswith(("DBT_", "CXC_DBT_"))]:
        del os.environ[name]  # settings meant for the user's own dbt projects
    from dbt.cli.main import dbtRunner

    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        copy_project(project, copy)
        outcome = dbtRunner().invoke(
            [
                *("compile", "--project-dir", folder, "--profiles-dir", folder, "--quiet", "--log-level-file", "none"),
                *("--no-send-anonymous-usage-stats", "--no-partial-parse", "--no-populate-cache", "--no-use-colors"),
            ]
        )
        if not outcome.success:
            sys.exit(str(outcome.exception or "dbt failed."))
        manifest: dict[str, Any] = json.loads((copy / "target/manifest.json").read_bytes())
        return manifest


def _path(node: Node) -> PurePosixPath:
    return PurePosixPath(node["original_file_path"].replace("\\", "/"))


def _reads(node: Node) -> list[str]:
    sources = [table if source == "solvers" else f"{source}.{table}" for source, table in node["sources"]]
    return sorted({*(reference["name"] for reference in node["refs"]), *sources})


def _model(node: Node) -> Model:
    meta: Node = {
        name: value.strip() if isinstance(value, str) else value for name, value in node["config"]["meta"].items()
    }
    if node["resource_type"] == "model":
        meta |= {
            "sql": node["compiled_code"].strip(),
            "reads": _reads(node),
            "is_view": node["config"]["materialized"] == "view",
        }
    path = _path(node)
    require_model_meta(path, meta)
    return Model(
        name=node["name"], subject=path.parts[1], path=str(path), description=node["description"].strip(), **meta
    )


def _check(node: Node, models: list[str]) -> Check:
    sql, guards = node["compiled_code"].strip(), node["config"]["meta"].get("guards")
    require_check_meta(_path(node), guards, models)
    return Check(
        name=node["name"],
        kind=CheckKind(_path(node).parts[1]),
        guards=guards,
        description=sql.splitlines()[0].removeprefix("-- "),
        reads=_reads(node),
        sql=sql,
    )


def _seed(project: Path, node: Node) -> Seed:
    with (project / _path(node)).open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    types = node["config"]["column_types"]
    return Seed({name: types[name] for name in header}, [[cell or None for cell in row] for row in rows])


def _in_building_order(models: list[Model]) -> list[Model]:
    by_name = {model.name: model for model in models}
    order = TopologicalSorter({model.name: model.reads for model in models}).static_order()
    return [by_name[name] for name in order if name in by_name]


def _logic_sha256(models: list[Model], checks: list[Check], seeds: dict[str, Seed], functions_sql: str) -> str:
    def code(model: Model) -> str:
        return inspect.getsource(sys.modules[resolve_name(model.function).__module__]) if model.function else model.sql

    logic = {
        "functions": functions_sql,
        "models": {model.name: [code(model), model.main_columns, model.kept, model.requires] for model in models},
        "checks": {check.name: check.sql for check in checks},
        "seeds": {name: seed.rows for name, seed in seeds.items() if name != PARAMETERS},
    }
    return hashlib.sha256(json.dumps(logic, sort_keys=True).encode()).hexdigest()


if __name__ == "__main__":
    write_atomically(Path(sys.argv[2]), compile_rules(Path(sys.argv[1])))
