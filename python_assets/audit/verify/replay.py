"""Computing a revision again by the rules stored with it, in a database that can reach no file and no network."""

import threading
from dataclasses import replace

import duckdb
import pyarrow as pa

from data_contracts import TABLES
from python_assets.duck import identifier
from python_assets.engine.input_queries import open_database, pieces_of
from python_assets.engine.skipping import rules_applying
from python_assets.errors import WorkspaceError
from python_assets.rules import Rules
from python_assets.rules.database import RuleDatabase
from python_assets.rules.queries import seed_sql
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

MOST_SECONDS = 300


def replay(workspace: Workspace, revision: Revision, stored: Rules, installed: Rules) -> dict[str, pa.Table]:
    """The revision's tables, in building order. A Python rule runs only if the installed rules name it too."""
    functions = {model.function for model in installed.models.values()}
    if foreign := sorted({model.function for model in stored.models.values()} - functions):
        raise WorkspaceError(f"they name a Python function that this cxc does not use ({', '.join(foreign)})")

    load, months = revision.as_load(), [revision.month]
    # Until file access is turned off, only the installed rules' SQL runs. The stored holidays are quoted values.
    trusted = replace(installed, seeds={}, holidays=stored.holidays)
    pieces = pieces_of(load, load.pieces, months, revision.options)
    with open_database(workspace, trusted, months, pieces, revision.options) as database:
        timer = threading.Timer(MOST_SECONDS, database.connection.interrupt)
        timer.start()
        try:
            _seal(database)
            return _build(database, rules_applying(stored, revision), revision)
        except (duckdb.Error, KeyError, TypeError, ValueError) as error:
            raise WorkspaceError(str(error).partition("\n")[0]) from error
        finally:
            timer.cancel()


def _seal(database: RuleDatabase) -> None:
    """Copies the inputs into memory, and then turns off access to files for good."""
    for name in map(identifier, TABLES):
        database.connection.execute(
            f"create table inputs.held as from inputs.{name}; drop view inputs.{name};"
            f"alter table inputs.held rename to {name}"
        )
    database.connection.execute(
        "set temp_directory = ''; set enable_external_access = false; set lock_configuration = true"
    )


def _build(database: RuleDatabase, rules: Rules, revision: Revision) -> dict[str, pa.Table]:
    database.connection.execute(rules.functions_sql)
    for name, seed in rules.seeds.items():
        database.connection.execute(f"create table {identifier(name)} as {seed_sql(seed)}")
    needed = rules.needed_for(revision.tables)
    for name in needed:
        database.build(rules.models[name])
    return {name: database.arrow(f"from {identifier(name)}") for name in needed if name in revision.tables}
