import csv
import shutil
import subprocess
import sys
from decimal import Decimal

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from python_assets.sample import DEMO_MONTH, RECENT_DEMO_MONTH
from python_assets.workspace import Workspace
from tests.support.servers import CXC
from tests.support.settling import run
from tests.support.storing import sample_tables, store_tables

MONTHS = ["2025-02", "2025-03"]


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    workspace = Workspace.open(tmp_path_factory.mktemp("settled"))
    store_tables(workspace, sample_tables(MONTHS, plants=12, seed=1), synthetic=True)
    run(workspace, MONTHS)
    return workspace


@pytest.fixture
def settled(cxc, template):
    shutil.copytree(template.root, Workspace.open().root)
    return Workspace.open()


def raise_first_demand(workspace):
    demand = sample_tables(MONTHS[:1], plants=12, seed=1)["demand"].to_pylist()
    demand[0]["kwh"] += 1000
    store_tables(workspace, {"demand": pa.Table.from_pylist(demand)})


@pytest.mark.slow
def test_demo_settles_two_scarcity_months_and_says_that_they_are_synthetic(cxc):
    finished = cxc("demo")
    assert finished.status == 0, finished.err
    for expected in (
        f"{DEMO_MONTH}, regime creg_140",
        f"{RECENT_DEMO_MONTH}, regime creg_101_097",
        "PME",
        "Critical hours",
        "RRT",
        "CERE",
        "Largest payers",
        "Largest payees",
        "SYNTHETIC",
        "Try next",
    ):
        assert expected in finished.out
    for name in (DEMO_MONTH, RECENT_DEMO_MONTH):
        (month,) = cxc("run", name, "--json").json
        assert month["state"] == "up to date"
        assert month["critical_hours"] > 0
        assert (month["warnings"], month["provisional"]) == ([], False)
    assert cxc("sql", "from liquidation where role = 'retailer'", "--json").json


def test_demo_leaves_a_users_own_data_alone(cxc):
    store_tables(Workspace.open(), {"demand": sample_tables(MONTHS[:1], plants=12, seed=1)["demand"]})
    finished = cxc("demo")
    assert (finished.status, "your own data" in finished.err) == (2, True)


def test_only_the_reconstructed_regime_is_marked_provisional(cxc, settled):
    assert [month["provisional"] for month in cxc("status", "--json").json] == [False, True]
    assert "PROVISIONAL (2025-03)" in cxc("run", "2025-03").out
    assert "PROVISIONAL (2025-03)" in cxc("show", "cere", "2025-02..2025-03").err
    assert "PROVISIONAL" not in cxc("show", "cere", "2025-02").err


def test_a_stale_table_is_never_shown_as_current(cxc, settled, tmp_path):
    raise_first_demand(settled)
    february, march = cxc("status", "--json").json
    assert (february["state"], march["state"]) == ("stale", "current")
    assert "rrid" in february["results_stale"]
    assert "pme" in february["results_current"]
    for command in (
        ("show", "rrid", "2025-02"),
        ("sql", "from rrid"),
        ("export", "2025-02", "--out", tmp_path / "out"),
    ):
        assert "STALE (2025-02)" in cxc(*command).err
    assert "STALE" not in cxc("show", "pme", "2025-02").err


@pytest.mark.slow
def test_an_earlier_revision_exports_the_bytes_it_did(cxc, settled, tmp_path):
    def exported(folder, *options):
        assert cxc("export", "2025-02", "--out", tmp_path / folder, *options).status == 0
        return {path.name: path.read_bytes() for path in (tmp_path / folder).iterdir()}

    before = exported("before")
    raise_first_demand(settled)
    assert cxc("run", "2025-02", "--json").json[0]["revision"] == 2
    assert exported("again", "--revision", 1) == before
    assert exported("after")["rrid.csv"] != before["rrid.csv"]


def test_exported_money_sums_to_zero_in_every_format(cxc, settled, tmp_path):
    for file_format in ("csv", "parquet", "xlsx"):
        options = ("--table", "agent_statements", "--format", file_format)
        assert cxc("export", "2025-02..2025-03", "--out", tmp_path, *options).status == 0
    with (tmp_path / "agent_statements.csv").open() as file:
        amounts = [Decimal(row["amount_cop"]) for row in csv.DictReader(file)]
    assert amounts
    assert sum(amounts) == 0
    assert pq.read_table(tmp_path / "agent_statements.parquet")["amount_cop"].to_pylist() == amounts
    header, *rows = openpyxl.load_workbook(tmp_path / "agent_statements.xlsx")["agent_statements"].values
    assert [Decimal(str(row[header.index("amount_cop")])) for row in rows] == amounts


def test_an_exported_input_loads_back_unchanged(cxc, settled, tmp_path):
    assert cxc("export", "2025-02", "--out", tmp_path / "out", "--table", "ddv", "--table", "plants").status == 0
    (tmp_path / "out" / "SYNTHETIC.txt").touch()
    assert cxc("load", tmp_path / "out", "--json").json["changed"] == {}


def test_a_name_like_a_formula_stays_text_in_csv(cxc, settled, tmp_path):
    plants = sample_tables(MONTHS, plants=12, seed=1)["plants"].to_pylist()
    store_tables(settled, {"plants": pa.Table.from_pylist([plant | {"name": "=1+1"} for plant in plants])})
    assert cxc("export", "2025-02", "--out", tmp_path, "--table", "plants").status == 0
    with (tmp_path / "plants.csv").open() as file:
        assert {row["name"] for row in csv.DictReader(file)} == {"'=1+1"}


def test_sql_reads_results_and_inputs_over_all_months(cxc, settled):
    assert cxc("sql", "select count(*) as n from cere", "--json").json == [{"n": 2}]
    assert cxc("sql", "select count(*) as n from demand", "--json").json == [{"n": (28 + 31) * 24}]
    assert {"name": "rrid"} in cxc("sql", "show tables", "--json").json


@pytest.mark.parametrize(
    ("command", "message"),
    [
        (("run", "2006-11"), "The first month is 2006-12"),
        (("run", "2025-13"), "is not a month"),
        (("run", "2025-03..2025-02"), "ends before it begins"),
        (("run", "2025-02", "--select", "cerre"), "Did you mean cere?"),
        (("run", "2025-02", "--up-to-version", "final"), "is not a settlement version"),
        (("show", "rrid", "2025-04"), "no results for 2025-04"),
        (("show", "rrid", "2025-02", "--revision", "7"), "Its revisions: 1"),
        (("export", "2025-02", "--out", "unused", "--format", "pdf"), "csv, parquet, xlsx"),
        (("sql", "select nothing from rrid"), "The query failed"),
        (("sql", "create table x as select 1"), "only reads"),
        (("load", "absent.csv"), "Nothing was loaded"),
    ],
)
def test_bad_usage_exits_2_with_its_cause(cxc, settled, command, message):
    finished = cxc(*command)
    assert finished.status == 2
    assert message in finished.err


def test_a_run_before_any_load_creates_nothing(cxc):
    assert "Nothing is loaded" in cxc("run", "2024-12").err
    assert not Workspace.open().root.exists()


@pytest.mark.parametrize("command", [["--help"], ["status"], ["show", "cere", "2025-02"], ["run", "2025-02"]])
def test_commands_that_only_read_import_no_heavy_library(settled, command):
    program = "from orchestration.cli.main import main; main()"
    done = subprocess.run([sys.executable, "-X", "importtime", "-c", program, *command], capture_output=True, text=True)
    assert done.returncode == 0
    imported = {line.rsplit("|", 1)[-1].strip() for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not imported & {"dagster", "dbt", "great_expectations"}


@pytest.mark.slow
def test_the_program_settles_and_tells_dagster_without_pandas(tmp_path):
    workspace = Workspace.open(tmp_path / "workspace")
    store_tables(workspace, sample_tables(["2026-07"], plants=12))
    command = [sys.executable, "-X", "importtime", CXC, "run", "2026-07"]
    done = subprocess.run([*command, "--workspace", workspace.root], capture_output=True, text=True)
    imported = {line.rsplit("|", 1)[-1].strip() for line in done.stderr.splitlines()}
    assert (done.returncode, "dagster" in imported, "pandas.core" in imported) == (0, True, False)
    assert "the UI will not show" not in done.stderr
