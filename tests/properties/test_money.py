"""What must hold of any market, on generated ones in each regime."""

from collections import Counter, defaultdict

import pytest

from tests.properties.cases import CASES
from tests.properties.effort import EFFORT, drawn
from tests.properties.passes import BY_UNIT, REGIMES, compute_markets, long_months

pytestmark = pytest.mark.slow

CASES_PER_PASS = 4
HALF_CENTAVO = 0.005
TRANSFERS = ("ndc_shortfalls", "rationing_surplus", "self_supply_collections", "stored_energy_costs")


@pytest.fixture(scope="module")
def cases():
    return drawn(CASES, CASES_PER_PASS + 1)[1:]  # the first is always the simplest


@pytest.fixture(scope="module", params=range(EFFORT))
def settled(request, cases, tmp_path_factory):
    """By case, regime and variant."""
    markets = {}
    for regime in REGIMES:
        months = long_months(regime)
        for number, case in list(enumerate(cases))[request.param :: EFFORT][:CASES_PER_PASS]:
            variants = {"plain": {}, "scaled": {"scale": case.scale}, "available": {"more_available": True}}
            if regime not in BY_UNIT:
                variants["one price"] = {"one_price": True}
            for variant, changes in variants.items():
                markets[number, regime, variant] = case.market(next(months), regime, **changes)
    return compute_markets(tmp_path_factory.mktemp("markets"), markets)


def beside_plain(settled, variant):
    return [(key, settled[*key[:2], "plain"], month) for key, month in settled.items() if key[2] == variant]


def sums(month, table, column, *key):
    totals = defaultdict(int)
    for row in month.rows(table):
        totals[tuple(row[name] for name in key)] += row[column]
    return totals


def test_the_generated_markets_reach_every_kind_of_line(settled):
    concepts = {row["concept"] for month in settled.values() for row in month.rows("agent_statements")}
    assert concepts >= {"surplus", "shortfall", "price_adjustment", "uncovered_demand", "balance", "exports"}
    assert "retailer" in {row["role"] for month in settled.values() for row in month.rows("liquidation")}


def test_money_sums_to_zero(settled):
    for key, month in settled.items():
        assert not any(sums(month, "liquidation", "amount_cop", "date", "hour").values()), key
        assert month.total("plant_balances", "f_cop") == 0, key
        for table in ("agent_statements", *TRANSFERS):
            assert month.total(table, "amount_cop") == 0, (key, table)


def test_scaling_all_energy_scales_all_money_and_no_price(settled, cases):
    for key, plain, scaled in beside_plain(settled, "scaled"):
        scale = cases[key[0]].scale
        rounding_cop = (scale + 1) * HALF_CENTAVO  # of a line, in each of the two months
        for table, column, names, lines in (
            ("rrid", "rrid_cop", ("date", "plant"), 1),
            # One line of an hour takes the odd centavos of the others, which are fewer than 25.
            ("liquidation", "amount_cop", ("date", "hour", "party", "role", "concept"), 25),
            ("agent_statements", "amount_cop", ("agent", "concept"), 48 * 25),
        ):
            before, after = sums(plain, table, column, *names), sums(scaled, table, column, *names)
            for line in {*before, *after}:
                expected = pytest.approx(scale * float(before[line]), abs=lines * rounding_cop + 1e-6, rel=0)
                assert float(after[line]) == expected, (key, line)
        for table, column in (("pep", "pep_cop_kwh"), ("ptb", "ptb_cop_kwh"), ("cere", "cere_cop_kwh")):
            prices = [row[column] for row in plain.rows(table)]
            assert [row[column] for row in scaled.rows(table)] == pytest.approx(prices, abs=1e-4), (key, table)


def test_more_availability_never_lowers_rrid(settled):
    changes = Counter()
    for _, plain, available in beside_plain(settled, "available"):
        for before, after in zip(plain.rows("rrid"), available.rows("rrid"), strict=True):
            changes[after["rrid_cop"].compare(before["rrid_cop"])] += 1
    assert changes[-1] == 0 < changes[1]


def test_with_one_price_and_no_exports_regime_140_is_regime_071(settled):
    for number in {key[0] for key in settled}:
        earlier, later = settled[number, "071", "one price"], settled[number, "140", "one price"]
        for table in ("oef_deviations", "liquidation", "rrid", "cere", "plant_balances", "agent_statements"):
            assert later.rows(table) == earlier.rows(table), (number, table)
