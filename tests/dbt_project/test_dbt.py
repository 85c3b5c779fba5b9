"""dbt itself builds the project on a sample market, runs its data and unit tests, and agrees with the engine."""

import json
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.compute as pc
import pytest

from python_assets.dbt.running import DATABASE, FOLDER, run_dbt
from python_assets.rules import load_rules
from python_assets.solvers.backing import dispatch_backing
from python_assets.workspace.revisions import RunOptions, read_table
from tests.mutation.unit_tests import declared_unit_tests
from tests.support.settling import Settled, store_and_run
from tests.support.storing import sample_tables

pytestmark = pytest.mark.dbt

MONTHS = ["2015-11", "2024-10", "2025-04", "2026-07"]  # one with scarcity under each regime
SKIPPING_MONTH = "2025-04"
SPARING = ["--quiet", "--log-level-file", "none", "--no-partial-parse"]


@dataclass
class Build:
    engine: Settled
    database: Path
    results: list[dict]
    log: str
    status: int
    files_before: dict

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


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    inputs = sample_tables(MONTHS, plants=12)
    prices = inputs["predispatch_prices"]
    inputs["predispatch_prices"] = prices.filter(
        pc.invert(pc.starts_with(prices["date"].cast("string"), SKIPPING_MONTH))
    )
    engine = store_and_run(tmp_path_factory.mktemp("dbt"), inputs, MONTHS)
    folder, before = engine.workspace.root / FOLDER, kept_files(engine.workspace)
    status = run_dbt(engine.workspace, load_rules(), MONTHS, RunOptions(), ["build", *SPARING])
    results = json.loads((folder / "target/run_results.json").read_bytes())["results"]
    log = "\n".join(
        f"{result['unique_id']}: {result['message']}"
        for result in results
        if result["status"] not in ("pass", "success")
    )
    return Build(engine, folder / DATABASE, results, log, status, before)


def kept_files(workspace):
    paths = (path for part in ("revisions", "loads", "objects") for path in (workspace.root / part).rglob("*.*"))
    return {path: path.read_bytes() for path in paths}


def test_it_succeeds_and_alters_nothing_that_is_kept(build):
    assert build.status == 0, build.log
    assert kept_files(build.engine.workspace) == build.files_before != {}


def test_a_rule_is_skipped_in_the_month_that_lacks_its_input(build):
    assert "demand_response_dispatch" in build.engine.outcomes[SKIPPING_MONTH].revision.skipped
    assert SKIPPING_MONTH not in build.table("demand_response_dispatch")["month"].to_pylist()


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
