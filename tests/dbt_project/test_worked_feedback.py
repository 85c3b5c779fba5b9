"""Model-worked months for the rules that change obligations, backing, PE or remuneration."""

from datetime import datetime

import pytest

from tests.support.market import Market


def storing():
    market = Market("2025-07").retail().spot(1_000, day=11, hour=19)
    market.back("HYDRO", "GAS", 5_000, valid_from=market.date(11), valid_to=market.date(11))
    market.put("stored_energy", 10, plant="HYDRO", eve_kwh=2_400).put(
        "stored_energy", 11, plant="HYDRO", eve_kwh=15_400
    )
    return market.generate("HYDRO", 0, day=11).generate("GAS", 200, day=11)


def selling():
    market = Market("2019-04").put("availability", plant="GAS", kw=150).spot(1_000, day=10, hour=19)
    market.put("oef_sales", plant="GAS", kwh_day=1_800, price_usd_mwh=1)
    return market.put("ddv", plant="GAS", contracted_kwh=900, verified_kwh=360)


def last_resort():
    market = Market("2019-05").plant("BARGE", "DELTA", "thermal").spot(1_000, day=10, hour=19)
    market.generate("GAS", 200, day=10).generate("BARGE", 100, day=10).put("availability", plant="GAS", kw=150)
    terms = {"kwh_day": 3_000, "registered_at": datetime(2019, 1, 1)}
    return market.put("last_resort_contracts", contract="G1", asset="BARGE", buyer="GAS", **terms)


def with_trials():
    market = (
        Market("2019-08").back("HYDRO", "GAS", 1_800).trial("GAS", 3, 0, last_generated_day=-2).trial("GAS", 7, 1_000)
    )
    return market.trial("HYDRO", 1, 950).trial("HYDRO", 10, 949.99, last_generated_day=9).trial("HYDRO", 13, 1_000)


def with_ocv(month, fuel_month, ipc_month):
    market = Market(month).index("2006-06", fuel_oil=100, ipc=100).index(fuel_month, fuel_oil=100)
    return market.index(ipc_month, ipc=100).index(ocv_charge=50, ocv_fazni=2, ocv_law99=5, ocv_agc=3)


MARKETS = [
    storing(),
    selling(),
    last_resort(),
    Market("2019-07"),
    with_trials(),
    with_ocv("2016-06", "2016-05", "2016-04"),
    with_ocv("2016-09", "2016-08", "2016-07").index(ocv_pe=10),
]


def rrid(worked, date, plant="GAS"):
    return worked.one("rrid", date=date, plant=plant)["rrid_cop"]


def test_stored_energy_lowers_the_obligation_at_most_to_zero(worked):
    daily = [worked.one("oef_daily", date=f"2025-07-{day}", plant="HYDRO") for day in (10, 11, 12)]
    assert [(row["evea_kwh"], row["odefr_kwh"]) for row in daily] == [(2_400, 12_000), (14_400, 0), (0, 14_400)]
    assert rrid(worked, "2025-07-10", "HYDRO") == 12_000 * 40


def test_stored_energy_beyond_the_obligation_backs_contracts(worked):
    # HYDRO is idle, but stored 15,400 − 14,400 = 1,000 too many. GAS lacks 7,200 − 4,800, and is left 1,400 short.
    assert worked.one("backing_dispatch", date="2025-07-11")["effective_kwh"] == 1_000
    deviations = worked.rows("oef_deviations", date="2025-07-11")
    assert {row["plant"]: row["ddoef_kwh"] for row in deviations} == {"HYDRO": 0, "GAS": -1_400}


def test_ddv_and_obligations_sold_count_in_rrid(worked):
    assert rrid(worked, "2019-04-09") == 252_000  # (3,600 + 900 contracted + 1,800) / 7,200 × 288,000
    assert rrid(worked, "2019-04-10") == 230_400  # (3,600 + 360 verified + 1,800) / 7,200 × 288,000


def test_the_payment_for_obligations_sold_lowers_vd_and_rrt(worked):
    # 1,800 × 1 / 1,000 × 4,000 = 7,200 a day. GAS: 29 × 252,000 + 230,400 − 216,000. HYDRO: 30 × 576,000.
    assert worked.one("plant_balances", month="2019-04", plant="GAS")["vd_cop"] == 7_322_400
    cere = worked.one("cere", month="2019-04")
    assert (cere["oefv_cop"], cere["rrt_cop"]) == (216_000, 7_322_400 + 17_280_000)


def test_last_resort_generation_backs_an_obligation(worked):
    # Of the 3,000 contracted, BARGE generates the 2,400 that GAS lacks, so nobody deviates.
    assert {row["ddoef_kwh"] for row in worked.rows("oef_deviations", date="2019-05-10")} == {0}
    assert rrid(worked, "2019-05-10") == 240_000  # (3,600 + 2,400) / 7,200 × 288,000
    assert rrid(worked, "2019-05-11") == 264_000  # (3,600 + 3,000) / 7,200 × 288,000


def test_a_test_passes_within_five_percent_or_on_a_repeat_within_three_days(worked):
    outcomes = [(row["date"].day, row["outcome"]) for row in worked.rows("availability_tests") if row["hour"]]
    assert outcomes == [(1, "passed"), (3, "failed"), (7, "passed"), (10, "passed_on_repeat"), (13, "passed")]


def test_a_failure_stops_rrid_from_the_last_generation_except_for_backed_energy(worked):
    stopped = [(str(row["date"]), row["plant"]) for row in worked.rows("availability_tests", is_stopped=True)]
    assert stopped == [(day, "GAS") for day in ("2019-07-30", "2019-07-31", *(f"2019-08-0{n}" for n in range(1, 7)))]
    days = ("2019-07-29", "2019-07-30", "2019-08-06", "2019-08-07")
    assert [rrid(worked, day) for day in days] == [288_000, 0, 1_800 * 40, 288_000]


def test_ocv_is_the_sum_of_its_components_unless_it_is_supplied(worked):
    # 101.6 × 4,000 / 1,000 + 10.667 = 417.067, plus 50 + 2 + 5 + 3, or plus the 10 supplied.
    assert worked.one("pe", month="2016-06")["pe_cop_kwh"] == pytest.approx(477.067)
    assert worked.one("pe", month="2016-09")["pe_cop_kwh"] == pytest.approx(427.067)
