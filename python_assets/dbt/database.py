"""The database in which dbt works. It reads the workspace's inputs, and nothing reads it back."""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from data_contracts import TABLES
from python_assets.duck import identifier, literal, qualified
from python_assets.engine.input_queries import open_database, pieces_of
from python_assets.engine.skipping import skipped_models
from python_assets.errors import InputError
from python_assets.results.writers import disk_errors
from python_assets.rules import Rules
from python_assets.rules.database import RuleDatabase
from python_assets.rules.queries import RUN_COLUMNS
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import RunOptions


def write_database(workspace: Workspace, rules: Rules, months: Sequence[str], options: RunOptions, path: Path) -> None:
    """Builds every model in advance, the Python rules too, so that dbt can show, test or describe any one alone."""
    load = latest_load(workspace)
    with open_database(workspace, rules, months, pieces_of(load, TABLES, months, options), options) as database:
        database.connection.execute("create table run.skipped (month varchar, model varchar)")
        for month in months:
            database.connection.execute(
                f"insert into run.skipped select {literal(month)}, unnest(cast(? as varchar[]))",
                [list(skipped_models(rules, load, month))],
            )
        _build(database, rules)
        for stale in (path, path.with_name(f"{path.name}.wal")):
            stale.unlink(missing_ok=True)
        with disk_errors(path):
            _save(database, rules, path)


def _build(database: RuleDatabase, rules: Rules) -> None:
    for model in rules.models.values():
        try:
            database.build(model)
        except duckdb.DataError as error:
            raise InputError(
                f"{model.name} cannot be built ({str(error).splitlines()[0]}). Check the units of the months' inputs."
            ) from error
        if model.requires:
            skipped = f"select month from run.skipped where model = {literal(model.name)}"
            database.connection.execute(f"delete from {identifier(model.name)} where month in ({skipped})")


def _save(database: RuleDatabase, rules: Rules, path: Path) -> None:
    inputs = database.records("select sql from duckdb_views() where schema_name = 'inputs'")
    statements = [f"attach {literal(str(path))} as saved (type duckdb)", "use saved", rules.functions_sql]
    statements += ["create schema run", "create schema inputs", *(view["sql"] for view in inputs)]
    for name in (*rules.seeds, *RUN_COLUMNS, "run.skipped", *rules.models):
        statements.append(f"create table {qualified(name)} as from memory.{qualified(name)}")
    database.connection.execute(";\n".join([*statements, "checkpoint"]))
