"""From an empty workspace to a reconciled month, on synthetic answers whose results a separate program computed."""

import json

import pandas as pd
import pytest

from orchestration.repository import build_definitions
from python_assets.workspace import Workspace
from tests.support.reference import reference_path
from tests.support.settling import run
from tests.support.xm_answers import publish_folder, simem_prices
from tests.test_reference_cases import KEYS, summed_by

pytestmark = pytest.mark.usefixtures("direct_checks")

# The answers' prices have four decimals.
TOLERANCE_COP = {"rrid": 1, "liquidation": 500, "agent_statements": 20_000}


def tolerance(table, column):
    if column.endswith("_cop"):
        return TOLERANCE_COP.get(table, 25)
    if column.endswith("_cop_kwh"):
        return 1e-4 if table == "ptb" else 1e-6
    return 0.1 if column.endswith("_kwh") else 1e-9


def answers(month):
    return reference_path(f"cases/{month}-public/answers")


def done(finished):
    assert finished.status == 0, finished.out + finished.err
    return finished


def assert_as_expected(cxc, month, out):
    done(cxc("export", month, "--out", out))
    expected_files = sorted((answers(month).parent / "expected").glob("*.csv"))
    assert len(expected_files) == 9
    for expected in expected_files:
        columns = list(pd.read_csv(expected, nrows=0))
        keys, values = [name for name in columns if name in KEYS], [name for name in columns if name not in KEYS]
        ours = summed_by(keys, values, out / expected.name)
        differences = ours.sub(summed_by(keys, values, expected), fill_value=0).abs()
        for column in values:
            beyond = differences[differences[column] > tolerance(expected.stem, column)]
            assert beyond.empty, f"{expected.stem}.{column}:\n{beyond}"


@pytest.mark.parametrize("month", ["2024-10", "2026-08"])
def test_fetch_run_and_reconcile_settle_the_case_as_its_files_do(xm, cxc, tmp_path, month):
    xm.strict = True
    publish_folder(xm, answers(month))
    assert done(cxc("fetch", month)).out.endswith(f"A run of {month} lacks nothing.\n")
    assert not run(Workspace.open(), month).problems  # as `cxc run` does, without starting Dagster
    done(cxc("reconcile", month))
    assert_as_expected(cxc, month, tmp_path / "out")
    assert done(cxc("load", answers(month), "--json")).json["changed"] == {}


@pytest.mark.slow
def test_untidy_answers_of_a_month_in_progress_and_then_of_all_of_it(xm, cxc):
    month, xm.strict = "2024-10", True
    publish_folder(xm, answers(month), through="2024-10-17", untidy=True)
    out = done(cxc("fetch", month)).out
    assert "`cxc run 2024-10 --through 2024-10-17`" in out and "must still supply" not in out

    xm.records.clear(), xm.items.clear()
    publish_folder(xm, answers(month), untidy=True)
    done(cxc("fetch", month))
    assert not run(Workspace.open(), month).problems
    done(cxc("reconcile", month))


def test_only_what_the_run_lacks_is_asked_for_and_counts_as_a_failure(xm, cxc):
    month, xm.strict = "2024-10", True
    publish_folder(xm, answers(month))
    del xm.records["8e7f3c"], xm.records["42edc9"]
    fetched = cxc("fetch", month)
    needs = fetched.out.split("You must still supply:\n")[1].splitlines()
    assert (fetched.status, {line.split()[0] for line in needs}) == (1, {"ideal_generation", "spot_purchases"})

    for record in xm.records["ec6945"]:  # no hour is critical
        record["Valor"] = 100
    assert "lacks nothing" in done(cxc("fetch", month, "--refresh")).out


def test_a_month_without_obligations_misses_their_dataset(xm, cxc):
    xm.strict, xm.records["ec6945"] = True, simem_prices("2024-10")
    failures = json.loads(cxc("fetch", "2024-10", "--json").out)["failures"]
    matters = {failure["series"]: failure["matters"] for failure in failures}
    assert (matters["oef_daily"], matters["oef_sales"], matters["rrid"]) == (True, False, False)


@pytest.mark.slow
def test_the_morning_job_settles_the_days_so_far_with_the_lines_that_the_whole_month_has(xm, cxc, rules, tmp_path):
    month, last = "2026-08", "2026-08-15"
    publish_folder(xm, answers(month), through=last)
    job = build_definitions(Workspace.open(), rules).resolve_job_def("settle_in_progress")
    config = {"ops": {"fetch_and_settle": {"config": {"months": [month, "2026-09"]}}}}
    assert job.execute_in_process(config).success

    done(cxc("export", month, "--preliminary", "--out", tmp_path))
    for table, keys, column in (
        ("rrid", ["date", "plant"], "rrid_cop"),
        ("liquidation", ["date", "hour", "party", "role", "concept"], "amount_cop"),
    ):
        expected = summed_by(keys, [column], answers(month).parent / f"expected/{table}.csv").query("date <= @last")
        differences = summed_by(keys, [column], tmp_path / f"{table}.csv").sub(expected, fill_value=0).abs()
        assert differences[column].max() <= tolerance(table, column)
    assert cxc("status", month, "--json").json[0]["state"] == "not run"
