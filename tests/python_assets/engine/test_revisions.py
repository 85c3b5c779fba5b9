"""What makes a new revision, and what does not."""

import shutil
from dataclasses import replace

import pyarrow as pa
import pytest

from python_assets.engine.plan import Request, plan_run
from python_assets.engine.settle import settle
from python_assets.errors import WorkspaceError
from python_assets.rules.model import PARAMETERS
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import latest_revision, table_path
from tests.support.settling import run, store_and_run
from tests.support.storing import sample_tables, store_tables

MONTHS = ["2025-02", "2025-03"]


@pytest.fixture(scope="module")
def tables():
    return sample_tables(MONTHS, plants=12, seed=1)


@pytest.fixture(scope="module")
def template(tmp_path_factory, tables):
    return store_and_run(tmp_path_factory.mktemp("settled"), tables, MONTHS)


@pytest.fixture
def workspace(template, tmp_path):
    return Workspace.open(shutil.copytree(template.workspace.root, tmp_path / "moved [a=b] año"))


def scaled(rows, column, factor, **where):
    def matches(row):
        return all(str(row[name]) == value for name, value in where.items())

    changed = [row | {column: row[column] * factor} if matches(row) else row for row in rows.to_pylist()]
    return pa.Table.from_pylist(changed, rows.schema)


def to_build(workspace, rules):
    return list(plan_run(workspace, rules, Request(MONTHS)).to_build)


def test_a_rerun_adds_no_revision(workspace):
    assert set(run(workspace, MONTHS).states.values()) == {"up to date"}
    assert set(run(workspace, MONTHS, force=True).states.values()) == {"unchanged"}
    assert run(workspace, "2025-02", select=["pme"], force=True).states == {"2025-02": "unchanged"}
    assert [latest_revision(workspace, month).number for month in MONTHS] == [1, 1]


def test_a_month_alone_and_in_any_row_order_gives_the_bytes_it_does_in_a_range(template, tables, tmp_path):
    backwards = {name: rows.take(list(range(len(rows) - 1, -1, -1))) for name, rows in tables.items()}
    assert store_and_run(tmp_path, backwards, "2025-03").hashes["2025-03"] == template.hashes["2025-03"]


@pytest.mark.parametrize(
    ("table", "column", "where", "rebuilt"),
    [
        ("availability", "kw", {"date": "2025-03-04"}, ["2025-03"]),
        ("indices", "value", {"series": "ipc", "month": "2024-12"}, ["2025-02"]),  # PE lags it by two months
        ("indices", "value", {"series": "ipc", "month": "2006-06"}, MONTHS),
        ("indices", "value", {"series": "coal_cpc", "month": "2024-06"}, ["2025-03"]),
        ("exchange_rates", "cop_usd", {"date": "2025-02-12"}, []),
    ],
)
def test_a_correction_rebuilds_only_the_months_that_use_it(workspace, rules, tables, table, column, where, rebuilt):
    assert store_tables(workspace, {table: scaled(tables[table], column, 0.9, **where)}).changed
    assert to_build(workspace, rules) == rebuilt


def test_a_changed_parameter_rebuilds_its_months_and_changed_logic_all(workspace, rules):
    seed = rules.seeds[PARAMETERS]
    rows = [[*row[:3], "540", *row[4:]] if row[0] == "pei_reference_cop_kwh" else row for row in seed.rows]
    reformed = replace(rules, document=b"reformed", seeds={**rules.seeds, PARAMETERS: replace(seed, rows=rows)})
    assert to_build(workspace, reformed) == ["2025-03"]
    assert to_build(workspace, replace(rules, logic_sha256="other")) == MONTHS


def test_a_partial_run_keeps_current_tables_and_drops_stale_ones(workspace, tables):
    store_tables(workspace, {"availability": scaled(tables["availability"], "kw", 0.1, date="2025-03-04")})
    revision = run(workspace, "2025-03", select=["rrid"]).outcomes["2025-03"].revision
    assert {"rrid", "liquidation", "pme"} <= set(revision.tables)
    assert not {"cere", "agent_statements"} & set(revision.tables)


def test_a_slow_run_does_not_bury_the_results_of_a_later_load(workspace, rules, tables):
    slow = plan_run(workspace, rules, Request(["2025-03"], force=True))
    store_tables(workspace, {"availability": scaled(tables["availability"], "kw", 0.1, date="2025-03-04")})
    later = run(workspace, "2025-03").outcomes["2025-03"].revision
    list(settle(workspace, rules, slow))
    assert latest_revision(workspace, "2025-03") == later


def test_each_day_takes_its_latest_version_unless_capped(workspace, tables):
    day = [row for row in tables["demand"].to_pylist() if str(row["date"]) == "2025-02-03"]
    for version, kwh in (("TX3", 300), ("TX2", 200), ("TXF", 250)):
        store_tables(
            workspace, {"demand": pa.Table.from_pylist([row | {"version": version, "kwh": kwh} for row in day])}
        )

    latest = run(workspace, "2025-02", select=["oef_daily"])
    assert latest.one("daily_demand", date="2025-02-03")["dc_kwh"] == 24 * 300
    assert latest.outcomes["2025-02"].revision.versions == {"demand": ["TX3"]}
    capped = run(workspace, "2025-02", select=["oef_daily"], up_to_version="txr")
    assert capped.one("daily_demand", date="2025-02-03")["dc_kwh"] == 24 * 200
    too_early = run(workspace, "2025-02", select=["oef_daily"], up_to_version="TX1")
    assert too_early.problems == [
        "demand: hours are missing: 2025-02-03.",
        "demand: rows are held only in versions after TX1, and are left out: 2025-02-03.",
    ]


def test_a_damaged_result_is_named_and_a_forced_run_mends_it(workspace):
    revision = latest_revision(workspace, "2025-02")
    table_path(workspace, revision, "rrid").write_bytes(b"damaged")
    with pytest.raises(WorkspaceError, match="rrid of 2025-02, revision 1, is damaged"):
        table_path(workspace, revision, "rrid")
    assert run(workspace, "2025-02", force=True).rows("rrid")


def test_a_damaged_input_holds_back_only_its_month(workspace):
    workspace.objects.path(latest_revision(workspace, "2025-02").inputs["demand"].sha256).unlink()
    assert run(workspace, MONTHS, force=True).states == {"2025-02": "refused", "2025-03": "unchanged"}


def test_a_newer_format_is_refused(workspace):
    (workspace.root / "cxc-workspace.json").write_text('{"format": 99}')
    with pytest.raises(WorkspaceError, match="Upgrade cxc"):
        Workspace.open(workspace.root)
