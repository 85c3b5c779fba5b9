"""dbt itself builds the project on a sample market, runs its data and unit tests, and agrees with the engine."""

import json
import os
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa
import pytest

from data_contracts import TABLES
from python_assets import DBT_PROJECT
from python_assets.results.view import read_table
from python_assets.rules import load_rules
from python_assets.rules.cache import copy_project
from python_assets.rules.queries import given_tables, no_rows_sql
from python_assets.solvers.backing import dispatch_backing
from python_assets.workspace.revisions import RunOptions
from tests.mutation.unit_tests import declared_unit_tests
from tests.support.settling import Settled, store_and_run
from tests.support.storing import sample_tables

MONTHS = ["2015-11", "2024-10", "2025-04", "2026-07"]  # one with scarcity under each regime


@dataclass
class Build:
    engine: Settled
    database: Path
    results: list[dict]
    log: str

    def statuses(self, kind):
        return {
            result["unique_id"].split(".")[-1]: result["status"]
            for result in self.results
            if result["unique_id"].startswith(f"{kind}.")
        }

    def table(self, name):
        with duckdb.connect(self.database, read_only=True) as connection:
            return connection.table(name).to_arrow_table()


def published(engine, name):
    assert not engine.problems
    revisions = [month.revision for month in engine.outcomes.values() if name not in month.revision.skipped]
    return pa.concat_tables(read_table(engine.workspace, revision, name) for revision in revisions)


def counted(table, columns):
    return Counter(tuple(row.values()) for row in table.select(columns).to_pylist())


def create_sources(database, inputs, holidays, backing_dispatch):
    with duckdb.connect(database) as connection:
        connection.execute("create schema inputs; create schema run")
        connection.execute(
            f"create table run.months as {given_tables(load_rules(), MONTHS, RunOptions())['run.months']}"
        )
        connection.execute("create table run.holidays as select cast(unnest(?) as date) as date", [holidays])
        connection.from_arrow(backing_dispatch).create("backing_dispatch")
        for name, table in TABLES.items():
            connection.execute(f"create table inputs.{name} as {no_rows_sql(table)}")
        for name, rows in inputs.items():
            connection.register("supplied", rows)
            connection.execute(f"insert into inputs.{name} by name select * from supplied")


@pytest.fixture(scope="module")
def build(tmp_path_factory, rules):
    folder = tmp_path_factory.mktemp("dbt")
    project, database = folder / "project", folder / "market.duckdb"
    copy_project(DBT_PROJECT, project, unit_tests=True)

    inputs = sample_tables(MONTHS, plants=12)
    engine = store_and_run(folder / "workspace", inputs, MONTHS)
    # Lending dbt the engine's dispatch lets it start only once. A test shows that its own requests give the same.
    create_sources(database, inputs, rules.holidays, published(engine, "backing_dispatch"))

    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    done = subprocess.run(
        [sys.executable, "-c", "from dbt.cli.main import cli; cli()", "build", "--no-use-colors"],
        cwd=project,
        env=environment | {"CXC_DBT_DATABASE": str(database), "DO_NOT_TRACK": "1", "DBT_LOG_LEVEL_FILE": "none"},
        capture_output=True,
        text=True,
        check=False,
    )
    log, results = done.stdout + done.stderr, project / "target/run_results.json"
    assert results.exists(), log
    return Build(engine, database, json.loads(results.read_bytes())["results"], log)


def test_every_model_builds(build, rules):
    models = [name for name, model in rules.models.items() if not model.function]
    assert build.statuses("model") == dict.fromkeys(models, "success"), build.log


def test_every_data_test_passes(build, rules):
    assert build.statuses("test") == {check.name: "pass" for check in rules.checks}, build.log


def test_every_unit_test_runs_and_passes(build):
    names = [test["name"] for _, test in declared_unit_tests()]
    assert len(names) == len(set(names)) > 0
    assert build.statuses("unit_test") == dict.fromkeys(names, "pass"), build.log


def test_the_market_is_liquidated_under_every_regime(build):
    assert set(build.table("liquidation")["month"].to_pylist()) == set(MONTHS)


def test_dbt_builds_exactly_the_results_that_the_engine_publishes(build, rules):
    for model in rules.results:
        ours, theirs = published(build.engine, model.name), build.table(model.name)
        assert theirs.num_rows > 0, model.name
        assert counted(ours, theirs.column_names) == counted(theirs, theirs.column_names), model.name


def test_the_requests_that_dbt_builds_give_the_dispatch_that_it_was_lent(build):
    solved = dispatch_backing(build.table("backing_requests"))
    assert any(solved["dispatched"].to_pylist())
    assert counted(solved, solved.column_names) == counted(build.table("backing_dispatch"), solved.column_names)
