"""Odd months in each regime, model-worked from the market of tests/support/market.py, with linked rules supplied.

Unless a test says otherwise, a month has 31 days, and HYDRO and GAS earn 40 COP on 21,600 kWh of OEF a day.
"""

import math
from decimal import Decimal

import pytest

from python_assets.months import days_in
from tests.properties.passes import REGIMES, compute_markets, long_months
from tests.support.market import Market

pytestmark = pytest.mark.slow

DAY_COP = 864_000
LEAP_FEBRUARY = {"071": "2016-02", "140": "2024-02", "097": "2028-02"}  # 101 066 had none
BOUNDARIES = (("2017-11", "2017-12"), ("2025-02", "2025-03"), ("2026-05", "2026-06"))
ODD = {}


def linked(month):
    """Each linked rule has its inputs, and none moves money until a test makes it."""
    market = Market(month).retail().put("ndc_commitments", plant="SMALL", enficc_kwh=2_400)
    market.put("prior_demand", ordinary_kwh=500, saturday_kwh=100, holiday_kwh=100)
    market.put("predispatch_prices", 2, predispatch_cop_kwh=100).put("peak_prices", pbp_cop_kwh=100)
    market.put("demand_response", 2, agent="SUR", verified_kwh=0, offer_cop_kwh=700)
    market.put("self_supply", 2, site="MILL", agent="SUR", kind="cogenerator", drawn_kwh=0)
    market.put("rationing", 2, kwh=0).put("retailer_rationing", 2, agent="SUR", rationed_kwh=0)
    market.put("stored_energy", 2, plant="HYDRO", eve_kwh=0).trial("GAS", 2, 1_000)
    market.put("reconciliation_costs", 2, plant="GAS", positive_cop_kwh=400, offer_cop_kwh=500)
    market.put("marginal_offers", 2, national_mpo_cop_kwh=900)
    energies = {"contract_sales_kwh": 0, "contract_purchases_kwh": 0, "mean_generation_kwh": 0, "commercial_kwh": 10}
    return market.put("guarantee_positions", agent="SUR", covers_from=market.first, period="month", **energies)


def odd(alter):
    """Gives the test the month that `alter` makes, once in each regime."""

    def register(test):
        ODD[test.__name__] = alter
        return test

    return register


@pytest.fixture(scope="module")
def computed(tmp_path_factory):
    markets = {}
    for regime in REGIMES:
        for (name, alter), month in zip(ODD.items(), long_months(regime), strict=False):
            markets[name, regime] = linked(LEAP_FEBRUARY.get(regime, month) if "leap" in name else month)
            alter(markets[name, regime])
    return compute_markets(tmp_path_factory.mktemp("odd"), markets)


@pytest.fixture(params=REGIMES)
def regime(request):
    return request.param


@pytest.fixture
def month(request, computed, regime):
    return computed[request.node.originalname, regime]


def statement(month):
    return {(row["agent"], row["concept"]): row["amount_cop"] for row in month.rows("agent_statements")}


def earned(month, **where):
    return month.total("rrid", "rrid_cop", **where)


def refusal(month):
    (gap,) = month.gaps
    return gap


def gas_fails(market, day=None):
    return market.spot(1_000, day).generate("GAS", 0, day).generate("HYDRO", 900, day)


def idle_day(market):
    market.generate("HYDRO", 0, 2).generate("GAS", 0, 2).generate("SMALL", 0, 2)
    return market.put("demand", 2, kwh=0)


def no_purchases(market):
    return market.put("spot_purchases", agent="NORTE", kwh=0).put("spot_purchases", agent="SUR", kwh=0)


def test_no_table_of_a_settled_month_holds_infinity_or_nan(computed):
    tables = [table for month in computed.values() if not month.gaps for table in month.computed.tables.values()]
    columns = [column for table in tables for column in table.columns if column.type == "double"]
    assert columns
    assert all(math.isfinite(value) for column in columns for value in column.drop_null().unique().to_pylist())


@odd(lambda market: market.drop("ideal_generation").drop("spot_purchases"))
def test_no_critical_hour_needs_no_ideal_generation_and_no_buyer(month):
    assert month.rows("critical_hours") == month.rows("liquidation") == []
    assert earned(month) == 31 * DAY_COP
    assert month.total("cere", "cere_cop_kwh") == 40


@odd(gas_fails)
def test_every_hour_critical(month, regime):
    assert len(month.rows("critical_hours")) == 744
    # HYDRO gives GAS's 300 kWh each hour. Under 066, PTB = (600 × 300 + 300 × 1,000) / 900, and each line is rounded.
    hour_cop = 300 * (1_000 - 300) if regime != "066" else 140_000
    assert statement(month)["ANDES", "surplus"] == 744 * hour_cop == -statement(month)["BRISA", "shortfall"]


@odd(lambda market: no_purchases(market).spot(1_000, 2))
def test_no_spot_buyers_and_nothing_for_them_to_bear(month):
    assert len(month.rows("critical_hours")) == 24
    assert month.rows("liquidation") == []
    assert earned(month) == 31 * DAY_COP


@odd(lambda market: no_purchases(market).spot(1_000, 2, 19).put("demand", 2, kwh=1_100).generate("HYDRO", 700, 2))
def test_no_spot_buyers_for_uncovered_demand(month, regime):
    if regime == "097":  # retailers bear it: the day's 24,000 kWh beyond SMALL's, less its share of the month's OEF
        uncovered_kwh = 24_000 - 31 * 21_600 * 26_400 / (30 * 24_000 + 26_400)
        paid_cop = float(month.total("liquidation", "amount_cop", role="retailer"))
        assert paid_cop == pytest.approx(-uncovered_kwh / 24 * (1_000 - 300), abs=0.02)
        assert abs(month.total("liquidation", "amount_cop", role="buyer")) <= Decimal("0.02")  # the odd centavos
    else:
        assert "no buyer can bear the balance of the hour" in refusal(month)


@odd(lambda market: market.drop("spot_purchases").spot(1_000, 2, 19))
def test_purchases_that_were_never_loaded_are_not_taken_for_zero(month):
    assert refusal(month).startswith("spot_purchases: critical hours are missing")


@odd(lambda market: market.put("demand", kwh=0))
def test_zero_demand_all_month(month):
    assert "demand: it adds up to zero, so obligations cannot be spread over the days." in month.gaps


@odd(idle_day)
def test_a_day_of_zero_demand_passes_its_obligation_to_the_others(month):
    assert earned(month, date=2) == 0
    assert earned(month, date=3) == DAY_COP * Decimal(31) / 30
    assert earned(month) == 31 * DAY_COP


@odd(lambda market: idle_day(market).spot(1_000, 2, 19))
def test_a_critical_day_of_zero_demand(month, regime):
    if regime == "066":
        assert "PTB has no divisor" in refusal(month)
    else:
        assert month.rows("liquidation") == []
        assert month.total("adjustment_factor", "fa") == 1


@odd(lambda market: market.put("demand", 2, range(1, 24), kwh=1).spot(1_000, 2, 24))
def test_a_critical_day_with_less_demand_than_small_plants_gave_has_no_negative_obligation(month):
    assert "obligations would be negative" in refusal(month)


@odd(lambda market: market.generate("HYDRO", 0).generate("GAS", 0))
def test_no_generation_to_collect_on(month):
    assert "CERE has no divisor" in refusal(month)


@odd(lambda market: market.put("availability", plant="HYDRO", kw=0).put("availability", plant="GAS", kw=0))
def test_nothing_available(month):
    assert earned(month) == month.total("cere", "cere_cop_kwh") == 0
    assert statement(month) == {}


@odd(lambda market: market.oblige("HYDRO", 1 / 3).oblige("GAS", 1 / 3))
def test_a_toy_market_whose_obligations_are_not_round(month):
    assert month.total("pep", "pep_cop_kwh") == pytest.approx(300, abs=1e-6)
    assert earned(month) == 31 * 2 * Decimal("13.33")


@odd(lambda market: market.plant("NEW", "DELTA", valid_from=market.date(31)).generate("NEW", 2_700, 31).spot(1_000, 2))
def test_a_plant_that_begins_on_the_last_day(month):
    # It generates 64,800 kWh, beside the others' 31 × 21,600: 3 parts in 34.
    assert statement(month)["DELTA", "collection"] == round(-31 * DAY_COP * Decimal(3) / 34, 2)


@odd(lambda market: market.plant("OLD", "DELTA", valid_to=market.date(1)).generate("OLD", 5, (1, 2)))
def test_a_plant_that_generates_after_its_end(month):
    assert refusal(month).startswith("plants: a plant in real_generation is not registered: OLD on ")


@odd(
    lambda market: market.plant("GAS", "BRISA", "thermal", valid_to=market.date(30)).drop(
        "real_generation", 31, plant="GAS"
    )
)
def test_a_plant_that_ends_before_its_obligation(month):
    assert refusal(month).startswith("plants: a plant that holds OEF is not registered on some days: GAS on ")


def gas_is_sold(market):
    market.plant("GAS", "BRISA", "thermal", valid_to=market.date(10))
    return gas_fails(market.plant("GAS", "DELTA", "thermal", valid_from=market.date(11)), 11)


@odd(gas_is_sold)
def test_a_plant_that_changes_hands(month):
    assert (earned(month, agent="BRISA"), earned(month, agent="DELTA")) == (10 * 288_000, 21 * 288_000)
    assert {agent for agent, concept in statement(month) if concept == "shortfall"} == {"DELTA"}


@odd(lambda market: market.drop("oef_assignments"))
def test_no_assignment_in_force(month):
    assert refusal(month) == "oef_assignments: no assignment is in force."


@odd(lambda market: gas_fails(market, 29))
@pytest.mark.parametrize("regime", LEAP_FEBRUARY)
def test_a_leap_february(month):
    assert earned(month) == 29 * DAY_COP
    assert {row["date"] for row in month.rows("liquidation")} == {29}


def test_assignments_and_plants_begin_and_end_inside_a_range_that_crosses_each_regime(tmp_path):
    markets = {}
    for before, after in BOUNDARIES:
        markets[before], markets[after] = first, second = linked(before), linked(after)
        second.drop("oef_assignments", plant="GAS").drop("availability", plant="GAS")
        second.plant("NEW", "DELTA").oblige("NEW", 3_600)
        first.drop("oef_assignments", plant="HYDRO")
        second.drop("oef_assignments", plant="HYDRO")
        first.oblige("HYDRO", 14_400, valid_to=second.date(second.days[-1]))
    months = compute_markets(tmp_path, markets)
    for before, after in BOUNDARIES:
        days = days_in(before)
        # Every month has a twelfth of the year's energy, whatever its days.
        for month, others in ((before, {"GAS": days * 288_000}), (after, {"NEW": days_in(after) * 144_000})):
            paid = {row["plant"]: float(row["vd_cop"]) for row in months[month].rows("plant_balances") if row["vd_cop"]}
            assert paid == pytest.approx({"HYDRO": days * 576_000, **others}, abs=31 * 0.005, rel=0)
