import pyarrow as pa

from data_contracts import TABLES
from python_assets.duck import connect
from python_assets.engine import batches
from python_assets.engine.input_queries import input_query
from python_assets.engine.plan import Request, plan_run
from python_assets.months import parse_months
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Piece, latest_load
from tests.support.settling import run
from tests.support.storing import sample_tables, store_tables

MONTHS = ["2017-11", "2017-12", "2018-01"]


def test_large_months_are_computed_fewer_at_a_time_and_a_bad_one_holds_back_no_other(tmp_path, rules, monkeypatch):
    workspace = Workspace.open(tmp_path)
    store_tables(workspace, sample_tables(MONTHS, plants=12, seed=1))
    plan = plan_run(workspace, rules, Request(MONTHS, ["critical_hours"]))
    monkeypatch.setattr(batches, "ROWS_PER_PASS", 31 * 24)  # one month of spot prices
    assert [batch.months for batch in batches.batches_of(rules, plan)] == [[month] for month in MONTHS]

    monkeypatch.undo()
    workspace.objects.path(latest_load(workspace).pieces["spot_prices"]["2017-12"].sha256).write_bytes(b"damaged")
    states = run(workspace, MONTHS, ["critical_hours"]).states
    assert states == {"2017-11": "published", "2017-12": "refused", "2018-01": "published"}


def test_months_are_shared_evenly_among_the_fewest_passes(tmp_path, rules):
    workspace = Workspace.open(tmp_path)
    store_tables(workspace, sample_tables(MONTHS[:1], plants=12, seed=1))
    plan = plan_run(workspace, rules, Request(parse_months("2019-01..2020-12"), ["critical_hours"]))
    assert [len(batch.months) for batch in batches.batches_of(rules, plan)] == [12, 12]


def test_a_column_added_to_a_contract_after_a_load_is_empty(tmp_path):
    workspace = Workspace.open(tmp_path)
    rows = pa.table({"month": ["2025-01"], "target_kwh": [5.0]})
    piece = Piece(workspace.objects.put_rows(rows), 1, 1, 1)
    query = input_query(workspace, TABLES["target_demand"], [piece])
    assert connect().sql(f"select target_kwh, projected_kwh from ({query})").fetchall() == [(5.0, None)]
