"""The tiny market of tests/support/market.py, against figures worked out here and loaded as XM's."""

import json
import shutil
from decimal import Decimal

import pytest

from python_assets.reconciliation.figures import FIGURES
from python_assets.reconciliation.precision import rounding_of
from python_assets.workspace import Workspace
from tests.support.market import Market, settle_markets, tables_of
from tests.support.storing import store_tables


def mixed_prices(month="2024-11"):
    """PEp = (14,400 × 300 + 7,200 × 600) / 21,600 = 400, which is also the PTB of the one critical hour.

    HYDRO's RRID is 14,400 × 40 = 576,000. CERE = 21,600 × 40 / (900 × 24) = 40. CEE = 21,600 × 30 × 40 / 720,000 = 36.
    """
    return Market(month).oblige("GAS", 7_200, "PME").spot(700, day=2, hour=19)


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("settled")
    # Far below the floor of 302.4306: 101.6 × 0.01 × 4 + 10.667 + 1.
    floored = Market("2016-04").index("2006-06", fuel_oil=100, ipc=100).index("2016-03", fuel_oil=1)
    floored.index("2016-02", ipc=100).index(ocv_pe=1)
    one_price = Market("2024-09").spot(700, day=2, hour=19)
    # Only PEI is passed, and no plant holds it, so every plant earns the spot price.
    no_active_unit = Market("2025-04").spot(200, day=2, hour=19)
    assert not settle_markets(folder, floored, one_price, mixed_prices(), no_active_unit).problems
    return folder


@pytest.fixture
def reconcile(cxc, settled, tmp_path):
    shutil.copytree(settled, tmp_path / "workspace")

    def run(market, *options):
        store_tables(Workspace.open(), {"published": tables_of(market)["published"]})
        finished = cxc("reconcile", market.month, "--json", *options)
        finished.figures = {figure["figure"]: figure for figure in json.loads(finished.out)["figures"]}
        return finished

    return run


def counts(finished, figure):
    names = ("compared", "within_tolerance", "taken_from_xm", "only_ours", "only_xm")
    return tuple(finished.figures[figure][name] for name in names)


def test_computed_figures_match_and_xms_own_do_not_count(reconcile):
    market = mixed_prices().publish("pep", 400).publish("cere", 40).publish("cee", 36)
    market.put("published", variable="rrid", key="HYDRO", value=576_000)
    market.put("published", day=2, hour=19, variable="ptb", value=400)
    finished = reconcile(market)
    assert (finished.json["compared"], finished.json["beyond_tolerance"]) == (34, 0)
    assert counts(finished, "rrid") == (30, 30, 0, 30, 0)
    assert counts(finished, "pe") == counts(finished, "pme") == (0, 0, 1, 0, 0)


def test_differences_are_counted_and_placed_largest_first(cxc, reconcile):
    market = mixed_prices().put("published", variable="rrid", key="HYDRO", value=576_000)
    for day, value in ((3, 576_000.01), (4, 576_000.02), (5, 570_000)):
        market.put("published", day=day, variable="rrid", key="HYDRO", value=value)
    finished = reconcile(market, "--largest", 3)
    assert (finished.status, finished.figures["rrid"]["share_within_tolerance"]) == (1, 28 / 30)
    largest = finished.figures["rrid"]["largest_differences"]
    assert [(pair["date"], pair["difference"], pair["within_tolerance"]) for pair in largest] == [
        ("2024-11-05", 6_000, False),
        ("2024-11-04", -0.02, False),
        ("2024-11-03", -0.01, True),
    ]
    printed = cxc("reconcile", "2024-11")
    assert "rrid 2024-11-05 HYDRO 576000 570000 6000 0.06205 COP BEYOND" in " ".join(printed.out.split())
    assert "93.3%" in printed.out and "Beyond tolerance: 2 of the 30" in printed.err
    assert [cxc("reconcile", "2024-11", "--tolerance", percent).status for percent in (1, 1.1, -1)] == [1, 0, 2]


@pytest.mark.parametrize(
    ("market", "variable", "value"),
    [
        (Market("2024-09"), "pep", 300),
        (Market("2024-09"), "pea", 600),
        (Market("2024-09"), "ptb", 300),
        (Market("2025-04"), "ptb", 200),
        (Market("2016-04"), "pe", 302.4306),
    ],
)
def test_a_figure_that_repeats_one_of_xms_is_no_match_yet_can_differ(reconcile, market, variable, value):
    place = {"day": 2, "hour": 19} if variable == "ptb" else {"day": 1}
    agreeing = reconcile(market.put("published", **place, variable=variable, value=value))
    assert (agreeing.status, counts(agreeing, variable)) == (0, (0, 0, 1, 0, 0))
    assert "Nothing was reconciled" in agreeing.err
    differing = reconcile(market.put("published", **place, variable=variable, value=value + 1))
    assert (differing.status, counts(differing, variable)) == (1, (1, 0, 0, 0, 0))


def test_an_obligation_that_only_xm_has_is_a_difference_unless_outside_the_charge(reconcile):
    market = mixed_prices()
    for plant, kwh in (("SMALL", 2_400), ("IDLE", 0), ("FORGOTTEN", 5_000)):
        market.publish("oef_daily", kwh, plant)
    market.put("published", day=3, hour=1, variable="ptb", value=400)
    market.put("published", day=3, hour=2, variable="ptb", value=100)  # the spot price
    finished = reconcile(market)
    assert (counts(finished, "oef_daily"), counts(finished, "ptb")) == ((1, 0, 0, 60, 2), (1, 0, 0, 1, 1))
    (pair,) = finished.figures["oef_daily"]["largest_differences"]
    assert (pair["key"], pair["ours"], pair["difference"]) == ("FORGOTTEN", None, -5_000)


def test_xms_latest_version_is_the_one_compared(reconcile):
    market = mixed_prices()
    for version, value in (("TXF", 41), ("TX3", 40), ("TX2", 42)):
        market.put("published", day=1, variable="cere", value=value, version=version)
    assert reconcile(market).json["figures"][-1]["largest_differences"][0]["xm_version"] == "TX3"


def test_it_says_what_had_nothing_to_compare_with_or_is_stale(cxc, reconcile):
    assert "STALE (2024-11)" in reconcile(mixed_prices().publish("pe", 301)).err
    finished = cxc("reconcile", "2024-09..2024-10")
    assert "cere: not compared: XM's figure is not loaded." in finished.out
    assert "pe: not compared: ours is XM's own figure" in finished.out
    assert "NOT RUN (2024-10)" in finished.err
    assert cxc("reconcile", "2024-10").status == 2


@pytest.mark.parametrize(
    ("published", "tolerance"),
    [("93.23", "0.005"), ("85.0", "0.005"), ("798.7259", "0.00005"), ("1144.0434363086856", "0.000001")],
)
def test_the_tolerance_follows_the_decimals_that_xm_published(published, tolerance):
    assert rounding_of(FIGURES[-1], Decimal(published)) == Decimal(tolerance)
