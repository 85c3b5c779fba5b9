"""Runs dbt on a copy of the project in the workspace's `dbt` folder, on which no result depends."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from python_assets import DBT_PROJECT
from python_assets.dbt.database import write_database
from python_assets.dbt.descriptions import describe_project
from python_assets.errors import InputError
from python_assets.rules import Rules
from python_assets.rules.cache import copy_project
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions

FOLDER, DATABASE, LOCK = "dbt", "cxc.duckdb", "dbt"
DBT = "import gc; gc.set_threshold(100_000); from dbt.cli.main import cli; cli(prog_name='cxc dbt')"


def run_dbt(
    workspace: Workspace, rules: Rules, months: Sequence[str], options: RunOptions, arguments: Sequence[str]
) -> int:
    """Returns dbt's exit status."""
    folder = workspace.root / FOLDER
    if is_serving_docs(arguments):  # it runs until stopped, so it must not hold the lock
        if not (folder / "target/catalog.json").is_file():
            raise InputError("There are no docs to serve yet. Run `cxc dbt docs generate` first.")
        return _dbt(folder, arguments)
    with workspace.lock(LOCK):
        shutil.rmtree(folder / "project", ignore_errors=True)
        is_for_docs = "docs" in arguments
        copy_project(DBT_PROJECT, folder / "project", unit_tests=not is_for_docs and _may_run_unit_tests(arguments))
        if is_for_docs:
            describe_project(folder / "project", rules)
        write_database(workspace, rules, months, options, folder / DATABASE)
        return _dbt(folder, arguments)


def is_serving_docs(arguments: Sequence[str]) -> bool:
    return "docs" in arguments and "serve" in arguments


def _may_run_unit_tests(arguments: Sequence[str]) -> bool:
    """Unit tests take seconds to parse, so the copy leaves them out where the command cannot run them."""
    return arguments[0] not in ("show", "run", "seed")


def _dbt(folder: Path, arguments: Sequence[str]) -> int:
    # The user's own DBT_ settings are meant for other projects.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")} | {
        "DBT_PROJECT_DIR": str(folder / "project"),
        "DBT_PROFILES_DIR": str(folder / "project"),
        "DBT_TARGET_PATH": str(folder / "target"),
        "DBT_LOG_PATH": str(folder / "logs"),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "CXC_DBT_DATABASE": str(folder / DATABASE),
        "PYTHONUTF8": "1",
    }
    return subprocess.run([sys.executable, "-P", "-c", DBT, *arguments], env=environment, check=False).returncode
