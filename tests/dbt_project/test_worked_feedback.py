"""Model-worked months for the rules that change obligations, backing, PE or remuneration."""

from datetime import datetime

import pytest

from tests.support.market import Market


def storing(month):
    market = Market(month).retail().spot(1_000, day=11, hour=19)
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


def sold_back(month):
    """GAS sells back a third of its obligation up to the 15th, and then more than all of it."""
    market = Market(month).spot(1_000, day=10, hour=19).generate("HYDRO", 700, day=10).generate("GAS", 200, day=10)
    market.put("oef_sales", plant="GAS", kwh_day=2_400, valid_to=market.date(15))
    return market.put("oef_sales", plant="GAS", kwh_day=9_000, valid_from=market.date(16))


def collecting(month):
    """No hour is critical."""
    market = Market(month).plant("ECUADOR", "ENLACE", "import").generate("ECUADOR", 100, day=1)
    market.put("exports", 10, (1, 2), kwh=900).put("ndc_spot_sales", 1, plant="SMALL", kwh=50)
    return market.put("ddv", (11, 12), plant="GAS", contracted_kwh=900, verified_kwh=200)


SOLD_BACK = ["2015-04", "2020-04", "2025-04", "2027-04"]
NOT_NETTED = ["2021-04", "2028-04"]

MARKETS = [
    *map(storing, ("2025-07", "2026-07")),
    storing("2027-07").read(stored_energy_lowers_rrid=False),
    *map(sold_back, SOLD_BACK),
    *(sold_back(month).read(nets_oefv=False) for month in NOT_NETTED),
    *map(collecting, ("2013-12", "2014-01", "2018-04", "2018-05", "2026-09")),
    collecting("2026-11").read(cere_counts_ddvv=False),
    collecting("2026-12").read(cere_deducts_exports=False),
    selling(),
    last_resort(),
    Market("2019-07"),
    with_trials(),
    with_ocv("2016-06", "2016-05", "2016-04"),
    with_ocv("2016-09", "2016-08", "2016-07").index(ocv_pe=10),
]


def rrid(worked, date, plant="GAS"):
    return worked.one("rrid", date=date, plant=plant)["rrid_cop"]


@pytest.mark.parametrize(
    ("month", "paid_kwh"),
    [("2025-07", 12_000), ("2026-07", 12_000), ("2027-07", 14_400)],
    ids=["101 066", "101 097", "without stored_energy_lowers_rrid"],
)
def test_stored_energy_lowers_the_obligation_at_most_to_zero(worked, month, paid_kwh):
    daily = [worked.one("oef_daily", date=f"{month}-{day}", plant="HYDRO") for day in (10, 11, 12)]
    assert [(row["evea_kwh"], row["odefr_kwh"]) for row in daily] == [(2_400, 12_000), (14_400, 0), (0, 14_400)]
    assert rrid(worked, f"{month}-10", "HYDRO") == paid_kwh * 40


@pytest.mark.parametrize("date", ["2025-07-11", "2026-07-11"])
def test_stored_energy_beyond_the_obligation_backs_contracts(worked, date):
    # HYDRO is idle, but stored 15,400 − 14,400 = 1,000 too many. GAS lacks 7,200 − 4,800, and is left 1,400 short.
    assert worked.one("backing_dispatch", date=date)["effective_kwh"] == 1_000
    deviations = worked.rows("oef_deviations", date=date)
    assert {row["plant"]: row["ddoef_kwh"] for row in deviations} == {"HYDRO": 0, "GAS": -1_400}


@pytest.mark.parametrize("month", SOLD_BACK)
def test_a_plant_need_not_deliver_what_it_sold_back(worked, month):
    # GAS owes 7,200 − 2,400, which it generates. As much demand is left uncovered, and pays for HYDRO's surplus.
    daily = [worked.one("oef_daily", date=f"{month}-{day}", plant="GAS") for day in (10, 16)]
    assert [(row["odefr_kwh"], row["owed_kwh"]) for row in daily] == [(7_200, 4_800), (7_200, 0)]
    assert worked.one("oef_deviations", month=month, party="BRISA")["ddoef_kwh"] == 0
    assert worked.one("adjustment_factor", month=month)["dnc_kwh"] == 2_400
    assert {row["concept"] for row in worked.rows("liquidation", month=month)} >= {"surplus", "uncovered_demand"}
    assert worked.one("oef_hourly", date=f"{month}-10", hour=19)["oeft_kwh"] == (14_400 + 4_800) / 24
    assert rrid(worked, f"{month}-10") == 7_200 * 40


@pytest.mark.parametrize("month", NOT_NETTED)
def test_without_nets_oefv_a_plant_is_short_of_what_it_sold_back(worked, month):
    assert worked.one("oef_deviations", month=month, party="BRISA")["ddoef_kwh"] == 4_800 - 7_200
    assert worked.one("liquidation", month=month, party="BRISA")["amount_cop"] == -100 * (1_000 - 300)


@pytest.mark.parametrize(
    ("month", "days", "ddvv_kwh", "exports_kwh"),
    [
        ("2013-12", 31, 0, 0),
        ("2014-01", 31, 400, 0),
        ("2018-04", 30, 400, 0),
        ("2018-05", 31, 400, 1_800),
        ("2026-09", 30, 400, 1_800),
        ("2026-11", 30, 0, 1_800),  # without cere_counts_ddvv
        ("2026-12", 31, 400, 0),  # without cere_deducts_exports
    ],
)
def test_cere_counts_ddvv_from_2014_and_leaves_out_exports_from_may_2018(worked, month, days, ddvv_kwh, exports_kwh):
    # Exports come off HYDRO and GAS, 2 : 1, and neither off the import nor off the small plant.
    energy = {
        "HYDRO": days * 14_400 - exports_kwh * 2 / 3,
        "GAS": days * 7_200 - exports_kwh / 3 + ddvv_kwh,
        "ECUADOR": 2_400,
        "SMALL": 50,
    }
    cere = days * 21_600 * 40 / sum(energy.values())
    assert worked.one("cere", month=month)["cere_cop_kwh"] == pytest.approx(cere)
    collected = {row["plant"]: float(row["vr_cop"]) for row in worked.rows("plant_balances", month=month)}
    assert collected == pytest.approx({plant: cere * kwh for plant, kwh in energy.items()}, abs=0.5)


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
