"""Model-worked signals, price caps and prices of negative reconciliation. PE is 300, PME 600 and PEI 150."""

import pytest

from tests.support.market import Market


def announced(month):
    market = Market(month).put("predispatch_prices", predispatch_cop_kwh=100)
    for day, cop_kwh in enumerate((569.99, 570, 647.99, 648), start=1):
        market.put("predispatch_prices", day, 19, predispatch_cop_kwh=cop_kwh)
    market.put("peak_prices", range(-6, 31), pbp_cop_kwh=600).put("peak_prices", range(-6, -2), pbp_cop_kwh=530)
    return market.spot(400, day=10, hour=18).spot(1_000, day=10, hour=19)


def reconciled(month):
    """On day 10 HYDRO's GI is 750 an hour, so its OHEF is 600, and GAS falls short. On day 11 GAS is idle."""
    market = Market(month).oblige("GAS", 7_200, "PME").spot(1_000, day=(10, 11), hour=(19, 20)).spot(500, 10, 21)
    market.generate("HYDRO", 750, day=10).generate("GAS", 150, day=10).generate("GAS", 0, day=11)
    for plant, hour, kwh in (("HYDRO", 19, 650), ("HYDRO", 20, 500), ("GAS", 19, 100)):
        market.put("real_generation", 10, hour, plant=plant, kwh=kwh)
    market.put("marginal_offers", 10, national_mpo_cop_kwh=950, tie_mpo_cop_kwh=980, international_mpo_cop_kwh=1_000)
    for hour, positive, tie_kwh in ((19, 1_000, 50), (20, 400, None), (21, 200, None)):
        costs = {"positive_cop_kwh": positive, "offer_cop_kwh": 1, "tie_kwh": tie_kwh}
        market.put("reconciliation_costs", 10, hour, plant="HYDRO", **costs)
    costs = {"positive_cop_kwh": 700, "offer_cop_kwh": 800, "international_kwh": 50}
    return market.put("reconciliation_costs", (10, 11), (19, 21), plant="GAS", **costs)


def without_oef(month):
    market = Market(month).spot(1_000, day=10, hour=19).plant("SUN", "DELTA", "solar").generate("SUN", 100, 10, 19)
    market.put("real_generation", 10, 19, plant="SUN", kwh=40).put("marginal_offers", 10, national_mpo_cop_kwh=950)
    return market.put("reconciliation_costs", 10, 19, plant="SUN", positive_cop_kwh=1, offer_cop_kwh=1)


MARKETS = [
    without_oef("2026-11"),
    announced("2020-04").drop("predispatch_prices", day=range(6, 31)),
    *map(announced, ("2015-04", "2019-04", "2025-04", "2029-04")),
    announced("2026-04").read(ndc_by_group=True),
    announced("2025-12").drop("predispatch_prices"),
    announced("2027-01").drop("predispatch_prices"),
    announced("2028-04").publish("pe", 700),
    *map(reconciled, ("2019-11", "2025-08", "2026-08")),
    reconciled("2025-10").read(draft_case_c=True),
    reconciled("2026-10").read(draft_case_c=False),
]


def prices(settled, **where):
    rows = settled.rows("negative_reconciliation", **where)
    return {(row["date"].day, row["hour"], row["plant"], row["rule"]): row["price_cop_kwh"] for row in rows}


@pytest.mark.parametrize("month", ["2019-04", "2025-04", "2029-04"])
def test_scarcity_is_probable_from_95_percent_and_response_is_called_from_108(worked, month):
    # 0.95 × 600 = 570 and 1.08 × 600 = 648, of PES under 101 066 although activation is 150.
    days = worked.month(month).rows("scarcity_signals")[:4]
    assert [row["is_probable_scarcity"] for row in days] == [False, True, True, True]
    assert [row["calls_demand_response"] for row in days] == [False, False, False, True]


@pytest.mark.parametrize("month", ["2025-04", "2029-04", "2025-12", "2027-01"])
def test_the_pbp_index_is_low_while_four_of_seven_days_are_below_the_threshold(worked, month):
    # (4 × 530 + 3 × 600) / 7 = 560, then (3 × 530 + 4 × 600) / 7 = 570.
    days = worked.month(month).rows("scarcity_signals")[:2]
    assert [(row["pbp_mean_cop_kwh"], row["pbp_level"]) for row in days] == [(560, "low"), (570, "high")]


@pytest.mark.parametrize("month", ["2025-12", "2027-01"])
def test_the_pbp_index_needs_no_predispatch(worked, month):
    days = worked.month(month).rows("scarcity_signals")
    assert [row["pbp_level"] for row in days] == ["low"] + ["high"] * 30
    assert {(row["is_probable_scarcity"], row["calls_demand_response"]) for row in days} == {(None, None)}


def test_the_threshold_under_101_097_is_the_activation_price_and_not_pes(worked):
    # PE is the highest, at 700. No predispatch price reaches 0.95 × 700 = 665, and every PBP is below 700.
    days = worked.month("2028-04").rows("scarcity_signals")
    assert {(row["is_probable_scarcity"], row["pbp_level"]) for row in days} == {(False, "low")}
    assert worked.one("price_caps", month="2028-04", applies_to="storage")["price_cop_kwh"] == 700


def test_a_day_with_neither_signal_has_no_row(worked):
    assert [row["date"].day for row in worked.month("2020-04").rows("scarcity_signals")] == [1, 2, 3, 4, 5]


def test_signals_begin_with_their_regimes(worked):
    assert worked.month("2015-04").rows("scarcity_signals") == []
    assert {row["pbp_level"] for row in worked.month("2019-04").rows("scarcity_signals")} == {None}


# Both plants hold PE and generate exactly their obligation, so PEp and PTB are 300.
UNDER_101_066 = {(19, "storage"): 600, (18, "small_self_generator"): 300, (19, "small_self_generator"): 300}


@pytest.mark.parametrize(
    ("month", "caps"),
    [
        ("2015-04", {(18, "ndc_contract"): 300, (19, "ndc_contract"): 300}),
        ("2019-04", {(19, "ndc_contract"): 300}),
        ("2025-04", {(18, "ndc_contract"): 300, (19, "ndc_contract"): 300} | UNDER_101_066),
        (
            "2026-04",  # with ndc_by_group
            {(18, "ndc_contract_pcvi"): 300, (19, "ndc_contract_pcvi"): 300, (19, "ndc_contract_pcvs"): 300}
            | UNDER_101_066,
        ),
        ("2029-04", {(19, "ndc_contract"): 300, (19, "storage"): 600, (19, "small_self_generator"): 300}),
    ],
)
def test_price_caps_at_400_in_hour_18_and_1000_in_hour_19(worked, month, caps):
    rows = worked.rows("price_caps", month=month)
    assert {(row["hour"], row["applies_to"]): row["price_cop_kwh"] for row in rows} == caps


def test_only_the_caps_that_rest_on_the_ptb_of_101_066_are_provisional(worked):
    for month, provisional in (("2025-04", {"ndc_contract", "small_self_generator"}), ("2029-04", set())):
        assert {row["applies_to"] for row in worked.rows("price_caps", month=month, provisional=True)} == provisional


@pytest.mark.parametrize("month", ["2025-04", "2029-04"])
def test_storage_is_billed_at_the_mean_spot_price_capped_at_the_threshold(worked, month):
    price = worked.one("storage_price", month=month)["storage_cop_kwh"]
    assert price == pytest.approx((718 * 100 + 400 + 600) / 720)


PD = {
    (10, 19, "HYDRO", "PD"): 950,  # its positive price is the spot price, so the national MPO
    (10, 20, "HYDRO", "PD"): 400,  # max(300, 400)
    (10, 19, "GAS", "PD"): 700,  # max(600, 700)
    (11, 19, "GAS", "PD"): 800,  # idle all day, so its offer
}


def test_pd_is_the_higher_of_the_scarcity_price_and_the_cost(worked):
    assert prices(worked.month("2019-11")) == PD
    # A spot price of 500 passes HYDRO's own 300 but not GAS's 600: max(300, 200). The draft gives no row.
    assert prices(worked.month("2025-08")) == PD | {(10, 21, "HYDRO", "PD"): 300}


def case_c(name):
    return {
        (10, 19, "GAS", f"{name} i"): 800,  # (50 × 600 + 50 × 1,000) / 100
        (10, 19, "HYDRO", f"{name} ii"): 960,  # (100 × 950 + 50 × 980) / 150
        (10, 20, "HYDRO", f"{name} iii"): 730,  # (100 × 400 + 150 × 950) / 250
    }


def test_case_c_is_law_under_101_097_unless_its_parameter_is_turned_off(worked):
    assert prices(worked.month("2026-08"), is_draft=False, provisional=False) == PD | case_c("case c")
    assert prices(worked.month("2026-10")) == PD


def test_case_c_prices_a_plant_without_oef_at_the_national_mpo(worked):
    assert prices(worked.month("2026-11")) == {(10, 19, "SUN", "case c ii"): 950}


def test_case_c_is_a_draft_under_101_066_when_its_parameter_is_turned_on(worked):
    assert prices(worked.month("2025-10"), is_draft=True, provisional=True) == case_c("draft case c")
