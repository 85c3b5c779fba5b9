"""Model-worked prices, from their inputs, on Colombia's real calendar."""

from datetime import datetime

import pytest

from tests.support.market import Market, settle_markets
from tests.support.settling import run

PRICES = ("critical_hours", "cee")


def with_pe_inputs(market, fuel_oil):
    """Consumer prices have doubled since the base month, when fuel oil stood at 60."""
    market.index("2006-06", fuel_oil=60, ipc=100).index(ocv_pe=5)
    return market.index(f"{market.date(0):%Y-%m}", fuel_oil=fuel_oil).index(f"{market.date(-40):%Y-%m}", ipc=200)


def after_holy_week():
    """25, 28 and 29 March 2024 were holidays, so its last business days were the 27th, 26th, 22nd, 21st and 20th."""
    market = with_pe_inputs(Market("2024-04"), fuel_oil=120).spot(700, day=10, hour=19)
    market.put("exchange_rates", day=-4, cop_usd=5_000)  # 27 March
    market.put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=10).index(com_gas=20, ocv_thermal=30, ocv_hydro=10)
    for declared_at, supply in (("03-20 09:29", 30_000), ("03-20 09:30", 10_000), ("03-22 08:00", 20_000)):
        market.put(
            "fuel_declarations",
            plant="GAS",
            fuel="GASN",
            supply_cop_mbtu=supply,
            transport_cop_mbtu=10_000,
            energy_kwh=50_000,
            declared_at=datetime.fromisoformat(f"2024-{declared_at}"),
        )
    return market.publish("fuel_reference_cost", 55_000, key="GASN")


def with_a_moving_rate(month):
    """The TRM is 5,000 on the last day of the month before, 4,500 on the day before that, and otherwise 4,000."""
    market = with_pe_inputs(Market(month), fuel_oil=60)
    return market.put("exchange_rates", day=0, cop_usd=5_000).put("exchange_rates", day=-1, cop_usd=4_500)


MARKETS = [
    *map(with_a_moving_rate, ("2014-05", "2014-06", "2014-07", "2014-08")),
    *(with_pe_inputs(Market(month), fuel_oil=30) for month in ("2015-09", "2015-10", "2017-09", "2017-10")),
    with_pe_inputs(Market("2016-06"), fuel_oil=60).drop("published"),
    after_holy_week(),
    Market("2025-06").index("2024-06", coal_cpc=100).index("2025-04", coal_cpc=120).index("2025-05", coal_cpc=150),
]


@pytest.fixture(scope="module")
def worked(tmp_path_factory):
    return settle_markets(tmp_path_factory.mktemp("prices"), *MARKETS, select=PRICES)


@pytest.fixture(scope="module")
def published(worked):
    return run(worked.workspace, list(worked.outcomes), PRICES, prefer_published=True)


def price(settled, name, month):
    row = settled.one(name, month=month)
    return row[f"{name}_cop_kwh"], row["source"]


@pytest.mark.parametrize(
    ("month", "pe"),
    [
        ("2015-09", 229.534),  # 101.6 × 30 / 60 × 4 + 10.667 × 2 + 5
        ("2015-10", 302.4306),
        ("2016-06", 432.734),  # 101.6 × 60 / 60 × 4 + 10.667 × 2 + 5
        ("2017-09", 302.4306),
        ("2017-10", 229.534),
    ],
)
def test_pe_has_a_floor_from_october_2015_to_september_2017(worked, month, pe):
    assert price(worked, "pe", month) == (pe, "computed")


@pytest.mark.parametrize(
    ("month", "trm"),
    [
        ("2014-05", 5_000),  # the last business day, Wednesday 30 April
        ("2014-06", 4_500),  # the last business day, Friday 30 May
        ("2014-07", 4_500),  # Sunday 29 June, although the last business day was the 27th
        ("2014-08", 4_500),  # 30 July, although the 31st was a business day
    ],
)
def test_pe_takes_the_rate_of_two_days_before_its_month_from_july_2014(worked, month, trm):
    assert price(worked, "pe", month)[0] == pytest.approx(101.6 * trm / 1_000 + 10.667 * 2 + 5)


def test_holidays_move_the_day_of_the_exchange_rate_for_cee_but_not_for_pe(worked):
    # PE = 101.6 × 120 / 60 × 4 + 10.667 × 2 + 5, at the rate of the 30th.
    assert price(worked, "pe", "2024-04") == (839.134, "computed")
    # CEE = 648,000 × 10 / 1000 × 5,000 / 720,000, at the rate of the 27th and not the 28th.
    assert worked.one("cee", month="2024-04")["cee_cop_kwh"] == 45


def test_holidays_move_the_deadline_for_declarations(worked):
    # With no holidays the deadline would be on the 25th, and all three would count. Only the first does.
    assert worked.one("fuel_reference_costs", month="2024-04")["cost_cop_mbtu"] == 30_000 + 10_000
    assert price(worked, "pme", "2024-04") == (10 * 40_000 / 1_000 + 20 + 30, "computed")


def test_pei_follows_the_coal_cost_of_two_months_before(worked):
    assert price(worked, "pei", "2025-06") == (430.8, "computed")  # 359 × 120 / 100


@pytest.mark.parametrize(
    ("name", "month", "expected"),
    [
        ("pe", "2024-04", (300, "published")),
        ("pme", "2024-04", (600, "published")),
        ("pei", "2025-06", (150, "published")),
        ("pe", "2015-10", (300, "published")),  # the floor is for a computed PE
        ("pe", "2016-06", (432.734, "computed")),  # nothing is published
    ],
)
def test_published_prices_are_preferred_on_request_wherever_they_exist(published, name, month, expected):
    assert price(published, name, month) == expected


def test_published_fuel_costs_are_preferred_too(published):
    row = published.one("fuel_reference_costs", month="2024-04")
    assert (row["cost_cop_mbtu"], row["source"]) == (55_000, "published")


def test_the_preferred_prices_decide_which_hours_are_critical(worked, published):
    # 700 is below the computed PE of 839.134, and above the published PME of 600.
    assert worked.rows("critical_hours") == []
    assert published.one("critical_hours")["spot_cop_kwh"] == 700
