"""A model-worked month in progress, on our own assignments."""

import pytest

from tests.support.market import Market

OPTIONS = {"through": "2026-11-15"}


def october():
    """21 ordinary days, 5 Saturdays at 80% of them, and 4 Sundays and a holiday at half. Reductions are added back."""
    market = Market("2026-10").put("demand", day=(4, 11, 12, 18, 25), kwh=500).put("demand", 1, 1, kwh=400)
    market.put("demand", day=(3, 10, 17, 24, 31), kwh=800)
    market.put("rationing", 1, 1, kwh=100).put("demand_response", 1, 1, agent="SUR", verified_kwh=200)
    return market.put("ddv", 1, plant="GAS", contracted_kwh=900, verified_kwh=300)


def november():
    market = Market("2026-11").retail().term("oef_daily", "GAS", 7_000, day=1).term("rrid_max", "GAS", 1, day=1)
    market.put("target_demand", target_kwh=720_000).publish("cee", 50).publish("pep", 1)
    market.put("exchange_rates", day=15, cop_usd=5_000).put("ndc_commitments", plant="SMALL", enficc_kwh=3_000)
    return market.spot(1_000, day=(10, 20), hour=19)


MARKETS = [october(), november()]


def test_an_obligation_is_xms_where_published_and_otherwise_follows_last_months_days(worked):
    # GAS owes 216,000 over 21 + 5 × 0.8 + 5 × 0.5 days. The 2nd is a holiday, the 3rd ordinary, and the 7th a Saturday.
    daily = {row["date"].day: (row["odefr_kwh"], row["source"]) for row in worked.rows("oef_daily", plant="GAS")}
    day_kwh = 216_000 / 27.5
    assert list(daily) == list(range(1, 16))
    assert [daily[day] for day in (1, 2, 3, 7, 8)] == [
        (7_000, "published"),
        (pytest.approx(day_kwh / 2), "estimated"),
        (pytest.approx(day_kwh), "estimated"),
        (pytest.approx(day_kwh * 0.8), "estimated"),
        (pytest.approx(day_kwh / 2), "estimated"),
    ]


def test_remuneration_takes_our_own_price_at_the_latest_rate(worked):
    earned = worked.one("rrid", date="2026-11-01", plant="GAS")
    assert (earned["rrid_cop"], earned["source"]) == (7_000 * 10 / 1_000 * 5_000, "computed")
    assert worked.one("pep")["pep_cop_kwh"] == 300


def test_cee_stands_in_for_cere(worked):
    assert worked.rows("cere") == []
    collected = {row["plant"]: row["vr_cop"] for row in worked.rows("plant_balances")}
    assert collected == {"HYDRO": 15 * 14_400 * 50, "GAS": 15 * 7_200 * 50, "SMALL": 0}
    assert worked.one("ndc_charges")["amount_cop"] == -(3_000 - 2_400) * 50
