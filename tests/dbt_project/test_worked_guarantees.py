"""Model-worked guarantees, and estimates of obligations."""

from math import sqrt

import pytest

from tests.support.market import Market, settle_markets


def importing():
    """The week of Saturday 28 September ends on 4 October. September's CEE is 648,000 × 40 / 720,000 = 36."""
    market = Market("2019-09").import_week(28, real_kwh=80, spot_cop_kwh=136).import_week(7)
    market.amend("import_weeks", 28, first_exchange_cop=-40).amend("import_transfers", 30, 19, spot_cop_kwh=1_000)
    for day, cop_kwh in ((28, 600), (29, 700), (34, 700)):
        market.amend("import_transfers", day, 20, prior_spot_cop_kwh=cop_kwh)
    for agent, purchases_cop in (("NORTE", 300), ("SUR", 100)):
        market.put("import_buyers", (7, 28), agent=agent, purchases_cop=purchases_cop)
    for day in range(7, 14):
        agent = "ANDES" if day == 7 else "BRISA"
        market.put("import_deviations", 28, agent=agent, deviated_on=market.date(day), deviation_cop=day)
    return market


def covering(month):
    market = Market(month).spot(1_000, day=10, hour=19).generate("HYDRO", 750, day=10).generate("GAS", 150, day=10)
    market.spot(269, day=31, hour=1).put("demand", 31, 1, kwh=1_500).put("demand", 31, 2, kwh=500)
    energy = {"contract_sales_kwh": 100, "contract_purchases_kwh": 400, "mean_generation_kwh": 200}
    position = {"covers_from": market.date(62), "period": "month", "commercial_kwh": 1_000} | energy
    market.put("guarantee_positions", agent="NORTE", **position)
    return market.put("guarantee_positions", agent="SUR", week_spot_cop_kwh=900, **position)


MARKETS = [importing(), covering("2019-10"), covering("2025-10").publish("pei", 300), covering("2026-10")]


def guarantees(worked, date):
    columns = ("msg_cop", "first_adjustment_cop", "second_adjustment_cop")
    rows = worked.month("2019-09").rows("import_guarantees", date=date)
    return {row["kind"]: tuple(row[name] for name in columns) for row in rows}


def test_a_week_of_imports_across_two_months(worked):
    # Estimate: 100 × (165 × 150 + 550 at exactly 600 + 2 × 260) = 2,582,000, and 100 × 2 × 390 = 78,000.
    # First: Monday's 1,000 also prices hour 19 of Thursday and Friday, and Friday takes MXT:
    #   80 × (142 × 100 + 2 × 264) + 100 × (23 × 100 + 264) = 1,434,640, and (80 + 80 + 100) × 700 = 182,000.
    # Second: 80 × (167 × 100 + 264) = 1,357,120, and 80 × 700 = 56,000.
    assert guarantees(worked, "2019-09-28") == {
        "energy": (2_582_000 + 1_000, 2_582_000 - 1_434_640 - 40, 2_582_000 - 1_357_120),
        "oef": (78_000 + 1_000, 78_000 - 182_000 - 40, 78_000 - 56_000),
    }


def test_a_calm_week_has_one_amount_and_no_adjustment_until_it_is_metered(worked):
    assert guarantees(worked, "2019-09-07") == {"energy": (168 * 100 * 150 + 1_000, None, None)}


def test_buyers_share_the_energy_and_those_that_deviated_the_rest(worked):
    # Daily shares of 100 on one day of seven, or on six: either way the variance is 10,000 / 7.
    half_deviation = sqrt(10_000 / 7) / 2
    rows = worked.month("2019-09").rows("import_guarantee_shares", date="2019-09-28")
    assert {row["agent"]: float(row["guarantee_cop"]) for row in rows} == pytest.approx(
        {
            "NORTE": 0.75 * 2_583_000,
            "SUR": 0.25 * 2_583_000,
            "ANDES": 790 * (100 / 7 + half_deviation),
            "BRISA": 790 * (600 / 7 + half_deviation),
        },
        abs=0.005,
    )


@pytest.mark.parametrize(
    ("month", "surplus_cop"),
    [
        ("2019-10", 150 * (1_000 - 300)),
        ("2025-10", 87_500),  # 150 × (1,000 − PTB), where PTB = (750 × 300 + 150 × 1,000) / 900
        ("2026-10", 150 * (1_000 - 300)),
    ],
)
def test_market_guarantees(worked, month, surplus_cop):
    # 100 − 400 − 200 + 1,000 = 500 kWh, at the last week's 100 + 169 × 1,500 / 168,000, or at PEp when PB is 900.
    # GAS owes what HYDRO's 750 − 600 kWh of surplus earn in the critical hour.
    rows = worked.month(month).rows("market_guarantees")
    assert {(row["agent"], row["term"]): float(row["value_cop"]) for row in rows} == {
        ("NORTE", "VEB"): 50_754.46,
        ("SUR", "VEB"): 150_000,
        ("ANDES", "VDOEF"): surplus_cop,
        ("BRISA", "CDOEF"): surplus_cop,
    }


def test_the_hourly_obligation_follows_demand(worked):
    # 21,600 × 1,500 / 24,000, then 500 and 1,000 likewise.
    assert [row["oeft_kwh"] for row in worked.rows("oef_hourly", date="2019-10-31")[:3]] == [1_350, 450, 900]


def test_obligations_are_estimated_before_the_month_has_any_day(tmp_path):
    # March 2024 had 18 ordinary days, 5 Saturdays, and 5 Sundays with 3 holidays. OMEFR is 30 × 14,400 = 432,000.
    market = Market("2024-04").put("prior_demand", ordinary_kwh=18 * 1_100, saturday_kwh=5 * 1_000, holiday_kwh=8 * 650)
    for table in ("demand", "spot_prices", "availability", "real_generation"):
        market.drop(table)
    rows = settle_markets(tmp_path, market, select=["oef_estimates"]).rows("oef_estimates", plant="HYDRO")
    expected = {"ordinary": 1_100, "saturday": 1_000, "holiday": 650}
    assert {row["day_type"]: row["odefr_kwh"] for row in rows} == {
        day_type: 432_000 * kwh / 30_000 for day_type, kwh in expected.items()
    }
