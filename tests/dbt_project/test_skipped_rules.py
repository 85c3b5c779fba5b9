"""A rule without its inputs is skipped and listed, and comes and goes with them."""

import pytest

from data_contracts import TABLES
from data_contracts.arrow import value_schema
from python_assets.engine.staleness import current_tables
from python_assets.workspace.inputs import latest_load
from tests.support.market import Market, settle_markets, tables_of
from tests.support.settling import run
from tests.support.storing import store_tables

pytestmark = pytest.mark.slow

MONTH = "2019-06"


def scarce():
    return Market(MONTH).retail().spot(1_000, day=10, hour=19)


def current(settled, rules):
    revision = settled.outcomes[MONTH].revision
    return current_tables(settled.workspace, rules, latest_load(settled.workspace), [revision])[MONTH]


def test_a_rule_is_skipped_then_supplied_then_removed(tmp_path, rules):
    bare = settle_markets(tmp_path, scarce())
    revision = bare.outcomes[MONTH].revision
    linked = [model for model in rules.results if model.subject == "linked_rules"]
    assert revision.skipped == {model.name: model.requires for model in linked if model.requires}
    assert not {*revision.skipped, "ndc_charges", "import_hours"} & set(revision.tables)
    assert run(bare.workspace, MONTH).states == {MONTH: "up to date"}

    committed = tables_of(scarce().put("ndc_commitments", plant="SMALL", enficc_kwh=3_000))
    store_tables(bare.workspace, {"ndc_commitments": committed["ndc_commitments"]})
    assert {"agent_statements", "rrid"} & current(bare, rules) == {"rrid"}
    supplied = run(bare.workspace, MONTH)
    assert "ndc_shortfalls" not in supplied.outcomes[MONTH].revision.skipped
    assert supplied.one("agent_statements", concept="ndc_shortfall")["amount_cop"] == -600 * 40

    store_tables(bare.workspace, {"ndc_commitments": value_schema(TABLES["ndc_commitments"]).empty_table()})
    assert "agent_statements" not in current(supplied, rules)
    removed = run(bare.workspace, MONTH)
    assert removed.hashes == bare.hashes
    assert "ndc_shortfalls" in removed.outcomes[MONTH].revision.skipped


@pytest.mark.parametrize(
    ("stale", "supply"),
    [
        ("rrid", lambda market: market.trial("GAS", 35, 0, last_generated_day=20)),
        ("cere", lambda market: market.put("oef_sales", plant="GAS", kwh_day=1, price_usd_mwh=1)),
    ],
    ids=["a failed test in the next month", "a priced sale"],
)
def test_an_input_that_feeds_back_makes_the_month_stale(tmp_path, rules, stale, supply):
    bare = settle_markets(tmp_path, scarce())
    store_tables(bare.workspace, tables_of(supply(scarce())))
    assert {stale, "pep"} & current(bare, rules) == {"pep"}


def test_a_range_exports_a_rule_for_the_months_that_have_it(cxc, tmp_path):
    estimated = Market("2019-07").put("prior_demand", ordinary_kwh=20, saturday_kwh=5, holiday_kwh=5)
    settle_markets(tmp_path / "workspace", Market(MONTH), estimated)
    assert cxc("export", f"{MONTH}..2019-07", "--out", tmp_path / "out").status == 0
    lines = (tmp_path / "out/oef_estimates.csv").read_text().splitlines()[1:]
    assert [line[:7] for line in lines] == ["2019-07"] * 6
    assert not (tmp_path / "out/ndc_shortfalls.csv").exists()

    shown = cxc("show", "oef_estimates", MONTH)
    assert shown.status == 2
    assert "prior_demand" in shown.err
