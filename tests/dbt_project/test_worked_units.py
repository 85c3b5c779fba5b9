"""Model-worked months for the liquidation by unit, under 101 066 (up to 2026-05) and 101 097.

Unless a market says otherwise, HYDRO's obligation is at PEI, 150, and that of GAS at PES, 600, so PEp is 300. PE is
450. The critical hour is 19, at a spot price of 900.
"""

import pytest

from tests.support.market import Market


def two_prices(month, critical_days=10, hydro_kwh=14_400):
    market = Market(month).publish("pe", 450).spot(900, day=critical_days, hour=19)
    return market.oblige("HYDRO", hydro_kwh, "PEI").oblige("GAS", hydro_kwh / 2, "PME")


def two_units(month, critical_days):
    """A quarter of HYDRO's obligation is at PES, so PEp is 375."""
    market = two_prices(month, critical_days).oblige("HYDRO", 10_800, "PEI")
    return market.oblige("HYDRO", 3_600, "PME", assignment="HYDRO-PES")


def short(month):
    market = two_prices(month, (10, 11)).spot(600, day=10, hour=18).spot(1_200, day=10, hour=20)
    return (
        market.generate("HYDRO", 450, day=10)
        .generate("GAS", 450, day=10)
        .generate("GAS", 0, day=11)
        .generate("HYDRO", 900, day=11)
    )


def partly_called(month):
    market = two_units(month, ()).retail().spot(400, day=(10, 12, 13), hour=19).spot(600, day=11, hour=19)
    market.back("HYDRO", "GAS", 1_000, valid_from=market.date(10), valid_to=market.date(11))
    market.back("GAS", "HYDRO", 5_000, valid_from=market.date(12), valid_to=market.date(12))
    market.generate("HYDRO", 300, day=12).generate("GAS", 600, day=12)
    return market.generate("HYDRO", 750, day=13).generate("GAS", 150, day=13).spot(900, day=13, hour=20)


def with_a_seller_without_oef(month):
    market = two_prices(month, (10, 11)).plant("SUN", "DELTA", "solar").generate("GAS", 200, day=(10, 11))
    market.generate("HYDRO", 500, day=10).generate("SUN", 200, day=10).generate("SUN", 100, day=11)
    return market.back("SUN", "HYDRO", 1_200).back("SUN", "GAS", 1_200)


def with_one_agent(month):
    market = two_prices(month).plant("GAS", "ANDES", "thermal")
    return market.generate("HYDRO", 450, day=10).generate("GAS", 450, day=10)


def over_obliged(month):
    market = two_prices(month, hydro_kwh=19_200).back("HYDRO", "GAS", 5_000)
    return market.generate("HYDRO", 850, day=10).generate("GAS", 50, day=10)


def reduced(month):
    """On three days HYDRO gives 300 kWh less in the hour, and demand falls as much, to 23,700 for the day.

    SMALL gives 2,400, 2,250 and 2,000, so obligations add up to 24,000, 23,850 and 23,600.
    """
    days = (10, 11, 12)
    market = two_prices(month, days).generate("HYDRO", 300, days, 19).put("demand", days, 19, kwh=700)
    market.put("demand_response", days, 19, agent="NORTE", verified_kwh=180, offer_cop_kwh=700)
    market.put("rationing", days, 19, kwh=120).put("retailer_rationing", days, agent="SUR", rationed_kwh=120)
    return market.index(rationing_cost=1_500).generate("SMALL", 25, 11, (1, 2)).generate("SMALL", 0, 12, (1, 2, 3, 4))


def under_obliged(month):
    market = two_prices(month, (10, 11), hydro_kwh=12_000)
    return market.generate("HYDRO", 750, day=(10, 11)).generate("GAS", 150, day=(10, 11))


def with_retailers_that_change(month):
    market = under_obliged(month).retail().put("retailer_demand", 11, agent="ESTE", commercial_kwh=0)
    return market.put("retailer_demand", 11, agent="SUR", commercial_kwh=12_000)


def contracted(month):
    """ANDES also has SUN, which gives 200 kWh an hour without OEF, and SMALL. Each unit meets its obligation."""
    market = two_units(month, (10, 11)).spot(900, day=10, hour=20).plant("SMALL", "ANDES", dispatch="non_central")
    market.plant("SUN", "ANDES", "solar").generate("SUN", 200)
    for day, hour, agent, sales_kwh, purchases_kwh in (
        (10, 19, "ANDES", 500, 100),
        (10, 19, "BRISA", 400, 0),
        (10, 20, "ANDES", 100, 500),
        (11, 19, "ANDES", 200, 0),
    ):
        market.put("energy_contracts", day, hour, agent=agent, sales_kwh=sales_kwh, purchases_kwh=purchases_kwh)
    return market


def disconnecting(month):
    """Demand falls by the DDVV of GAS, so D is that of any other day."""
    market = two_prices(month, (10, 11)).back("HYDRO", "GAS", 5_000)
    for day, verified_kwh, hydro_kwh, gas_kwh in ((10, 1_200, 700, 200), (11, 9_600, 500, 0)):
        market.put("ddv", day, plant="GAS", contracted_kwh=9_600, verified_kwh=verified_kwh)
        market.put("demand", day, kwh=1_000 - verified_kwh / 24)
        market.generate("HYDRO", hydro_kwh, day).generate("GAS", gas_kwh, day)
    return market


MARKETS = [
    short("2026-06"),
    *map(partly_called, ("2025-04", "2027-04")),
    with_a_seller_without_oef("2026-09"),
    with_one_agent("2026-10").read(law_read_until="2026-10-31"),
    two_prices("2025-02").oblige("HYDRO", 14_400),
    *map(over_obliged, ("2025-05", "2027-05")),
    *(reduced(month).retail() for month in ("2025-06", "2027-06")),
    reduced("2028-06"),
    *map(with_retailers_that_change, ("2025-07", "2027-07")),
    under_obliged("2028-07"),
    *map(contracted, ("2025-08", "2027-08")),
    contracted("2028-08").read(floors_contracts=False),
    *map(disconnecting, ("2025-09", "2027-09")),
]


def paid(worked, date, concept, role="generator", hour=19):
    rows = worked.rows("liquidation", date=date, hour=hour, concept=concept, role=role)
    return {row["party"]: float(row["amount_cop"]) for row in rows}


def units(worked, date):
    """The ODEFA and DDOEF of each unit that has a price."""
    rows = worked.rows("oef_deviations", date=date)
    return {(row["plant"], row["price_kind"]): (round(row["odefa_kwh"], 6), row["ddoef_kwh"]) for row in rows}


def test_097_activates_above_the_highest_price_and_settles_at_pep(worked):
    # Hour 18 is on PES, and above the other two prices.
    hours = worked.rows("critical_hours", date="2026-06-10")
    assert [(row["hour"], row["level"]) for row in hours] == [(19, 3), (20, 3)]
    assert {row["ptb_cop_kwh"] for row in worked.rows("ptb", month="2026-06")} == {300}


@pytest.mark.parametrize(("hour", "spot"), [(19, 900), (20, 1_200)])
def test_097_charges_the_surplus_to_the_unit_that_fell_short(worked, hour, spot):
    # HYDRO is 3,600 short, so all its 450 is OHEF. That of GAS is 450 × 7,200 / 10,800 = 300.
    # The adjustments cost 22,500, which the buyers bear 3 : 1.
    rows = worked.rows("liquidation", date="2026-06-10", hour=hour)
    assert {(row["party"], row["role"], row["concept"]): row["amount_cop"] for row in rows} == {
        ("BRISA", "generator", "surplus"): 150 * (spot - 300),
        ("ANDES", "generator", "shortfall"): -150 * (spot - 300),
        ("ANDES", "generator", "price_adjustment"): 450 * (150 - 300),
        ("BRISA", "generator", "price_adjustment"): 300 * (600 - 300),
        ("NORTE", "buyer", "balance"): -16_875,
        ("SUR", "buyer", "balance"): -5_625,
    }


def test_an_idle_unit_pays_its_shortfall_and_has_no_adjustment(worked):
    assert paid(worked, "2026-06-11", "shortfall") == {"BRISA": -300 * (900 - 300)}
    assert paid(worked, "2026-06-11", "price_adjustment") == {"ANDES": 600 * (150 - 300)}


def test_only_101_066_is_provisional(worked):
    for table in ("adjustment_factor", "ptb", "oef_deviations", "liquidation"):
        assert all(row["provisional"] is ("2025-03" <= row["month"] <= "2026-05") for row in worked.rows(table))


def test_140_has_no_units(worked):
    assert worked.rows("unit_calls", month="2025-02") == worked.rows("unit_hours", month="2025-02") == []


def test_a_month_is_within_the_law_read_if_it_ends_on_that_day(worked):
    assert worked.one("month_parameters", month="2026-10")["law_read_until"] is None


def test_an_agents_surplus_does_not_offset_its_other_unit(worked):
    assert paid(worked, "2026-10-10", "surplus") == {"ANDES": 150 * 600}
    assert paid(worked, "2026-10-10", "shortfall") == {"ANDES": -150 * 600}


@pytest.mark.parametrize("date", ["2025-04-10", "2025-04-11"], ids=["below PES", "on PES"])
def test_066_obliges_a_plant_only_for_the_prices_that_are_called(worked, date):
    # Only PEI is. That leaves 24,000 − 10,800 − 2,400 uncovered, and GAS, not activated, takes no backing.
    assert units(worked, date) == {("HYDRO", "PEI"): (10_800, 0)}
    assert worked.one("adjustment_factor", date=date)["dnc_kwh"] == 10_800
    contract = worked.one("backing_dispatch", date=date)
    assert (contract["dispatched"], contract["effective_kwh"]) == (False, 1_000)


def test_066_pays_what_is_not_called_as_surplus_and_charges_it_to_buyers(worked):
    # PTB = (450 × 150 + 450 × 400) / 900 = 275. Uncovered demand bears all 56,250, by purchases.
    assert paid(worked, "2025-04-10", "surplus") == {"ANDES": 150 * (400 - 275), "BRISA": 300 * (400 - 275)}
    assert paid(worked, "2025-04-10", "price_adjustment") == {"ANDES": 450 * (150 - 275)}
    assert paid(worked, "2025-04-10", "uncovered_demand", "buyer") == {"NORTE": -42_187.5, "SUR": -14_062.5}


def test_066_gives_a_seller_that_is_not_called_its_buyers_price(worked):
    # HYDRO lacks 10,800 − 7,200, which GAS takes over. HYDRO's called unit has only 5,400 of its GI.
    assert units(worked, "2025-04-12") == {("HYDRO", "PEI"): (7_200, -1_800), ("GAS", None): (3_600, 10_800)}
    # The OHEF of GAS is 600 × 3,600 / 14,400 = 150, but it enters PTB at PB: (225 × 150 + 675 × 400) / 900 = 337.5.
    assert paid(worked, "2025-04-12", "surplus") == {"ANDES": 75 * 62.5, "BRISA": 450 * 62.5}
    assert paid(worked, "2025-04-12", "price_adjustment") == {"ANDES": 225 * -187.5, "BRISA": 150 * -187.5}
    assert paid(worked, "2025-04-12", "shortfall") == {"ANDES": -525 * 62.5 * 1_800 / (1_800 + 10_800)}


def test_066_charges_a_short_unit_only_in_the_hours_in_which_it_is_active(worked):
    # GAS is 3,600 short. In hour 20, PTB = (450 × 150 + 300 × 600 + 150 × 900) / 900 = 425.
    assert paid(worked, "2025-04-13", "shortfall") == {}
    assert paid(worked, "2025-04-13", "surplus") == {"ANDES": 300 * (400 - 275), "BRISA": 150 * (400 - 275)}
    assert paid(worked, "2025-04-13", "shortfall", hour=20) == {"BRISA": -150 * (900 - 425)}


def test_097_calls_every_price_or_none(worked):
    assert [(row["date"].day, row["hour"]) for row in worked.rows("critical_hours", month="2027-04")] == [(13, 20)]
    # HYDRO's 18,000 split 3 : 1, as its obligation does.
    assert units(worked, "2027-04-13") == {
        ("HYDRO", "PEI"): (10_800, 2_700),
        ("HYDRO", "PME"): (3_600, 900),
        ("GAS", "PME"): (7_200, -3_600),
    }


def test_097_gives_a_seller_without_oef_the_lowest_price_of_the_buyers_that_it_backed(worked):
    # On the 10th it backs both with 1,200, so its OHEF is 200 × 2,400 / 4,800 = 100. Each is left 1,200 short.
    assert paid(worked, "2026-09-10", "price_adjustment")["DELTA"] == 100 * (150 - 300)
    assert paid(worked, "2026-09-10", "surplus") == {"DELTA": 100 * 600}
    assert paid(worked, "2026-09-10", "shortfall") == {"ANDES": -30_000, "BRISA": -30_000}
    # On the 11th HYDRO's contract is dispatched for nothing. OHEF = 100 × 1,200 / 2,400 = 50.
    assert paid(worked, "2026-09-11", "price_adjustment")["DELTA"] == 50 * (600 - 300)


@pytest.mark.parametrize("date", ["2025-05-10", "2027-05-10"])
def test_fa_comes_after_backing(worked, date):
    # HYDRO can spare only 20,400 − 19,200. FA = 21,600 / 28,800 then applies to 20,400 and to 9,600 − 1,200.
    assert worked.one("backing_dispatch", date=date)["effective_kwh"] == 1_200
    factor = worked.one("adjustment_factor", date=date)
    assert (factor["fa"], factor["dnc_kwh"], factor["counted_share"]) == (0.75, 0, 0)
    assert units(worked, date) == {("HYDRO", "PEI"): (15_300, 5_100), ("GAS", "PME"): (6_300, -5_100)}


@pytest.mark.parametrize("month", ["2025-06", "2027-06"])
def test_reductions_count_as_far_as_obligations_exceed_demand(worked, month):
    # k = 300 / 300, 150 / 300, and 0 when obligations are 100 below demand.
    factors = worked.rows("adjustment_factor", month=month)
    assert [(row["fa"], row["counted_share"], row["dnc_kwh"]) for row in factors] == [
        (1, 1, 0),
        (1, 0.5, 0),
        (1, 0, 100),
    ]


@pytest.mark.parametrize(("date", "k"), [("2027-06-10", 1), ("2027-06-11", 0.5)])
def test_097_pays_retailers_for_the_reductions_that_count(worked, date, k):
    assert paid(worked, date, "surplus", "demand_response") == {"NORTE": k * 180 * 600}
    rationed = {"NORTE": k * 60 * 600, "SUR": k * 40 * 600, "ESTE": k * 20 * 600}
    assert paid(worked, date, "surplus", "rationing") == rationed
    assert paid(worked, date, "shortfall") == {"ANDES": -k * 300 * 600}


def test_097_charges_nobody_when_there_is_no_surplus(worked):
    assert {row["concept"] for row in worked.rows("liquidation", date="2027-06-12")} == {"price_adjustment", "balance"}


@pytest.mark.parametrize(
    ("date", "rationed", "shortfall"),
    [
        ("2025-06-10", {"RATIONING": 63_000}, -108_000 - 63_000),
        ("2025-06-11", {"RATIONING": 31_500}, -108_000 - 31_500),
        ("2025-06-12", {}, -108_000 * 300 / (300 + 100)),
    ],
)
def test_066_pays_the_whole_response_but_only_the_rationing_that_counts(worked, date, rationed, shortfall):
    # PTB = (300 × 150 + 300 × 600) / 600 = 375, so rationing earns k × 120 × 525. Response is paid against PEp.
    assert paid(worked, date, "surplus", "demand_response") == {"NORTE": 180 * (900 - 300)}
    assert paid(worked, date, "surplus", "rationing") == rationed
    assert paid(worked, date, "shortfall") == {"ANDES": shortfall}


@pytest.mark.parametrize(("month", "payments"), [("2025-06", [108_000] * 3), ("2027-06", [108_000, 54_000, 0])])
def test_response_falls_short_of_its_offer_by_what_it_is_not_paid(worked, month, payments):
    # It offered 180 × 700 = 126,000. HYDRO is 300 short each day, and on the last 100 more are uncovered.
    rows = worked.month(month).rows("demand_response_payments")
    assert [(row["payment_cop"], row["delta_cop_kwh"]) for row in rows] == [
        (cop, (126_000 - cop) / missing_kwh) for cop, missing_kwh in zip(payments, (300, 300, 400), strict=True)
    ]


def test_only_the_rationing_that_counts_is_topped_up(worked):
    # k × 120 × (1,500 − 900).
    rows = worked.month("2027-06").rows("rationing_surplus", concept="rationing_balance")
    assert {(row["date"].day, row["agent"]): row["amount_cop"] for row in rows} == {
        (10, "ANDES"): -72_000,
        (11, "ANDES"): -36_000,
    }


def test_097_charges_uncovered_demand_to_retailers_by_the_days_commercial_demand(worked):
    # DSC = 24,000 − 18,000 − 2,400 = 3,600, and GAS is 2,400 short. They bear HYDRO's (750 − 500) × 600, 3 : 2.
    assert paid(worked, "2027-07-10", "shortfall") == {"BRISA": -60_000}
    assert paid(worked, "2027-07-10", "uncovered_demand", "retailer") == {
        "NORTE": -45_000,
        "SUR": -30_000,
        "ESTE": -15_000,
    }
    assert paid(worked, "2027-07-11", "uncovered_demand", "retailer") == {"NORTE": -45_000, "SUR": -45_000}
    assert paid(worked, "2027-07-10", "uncovered_demand", "buyer") == {}


def test_066_charges_uncovered_demand_to_buyers_whatever_retailers_serve(worked):
    # PTB = (500 × 150 + 250 × 900 + 150 × 600) / 900, so 3/5 of 250 × (900 − PTB) are 70,000.
    assert paid(worked, "2025-07-10", "uncovered_demand", "buyer") == {"NORTE": -52_500, "SUR": -17_500}
    assert paid(worked, "2025-07-10", "uncovered_demand", "retailer") == {}


def test_without_their_demand_retailers_are_one_party(worked):
    assert paid(worked, "2028-07-10", "uncovered_demand", "retailer") == {"RETAILERS": -90_000}
    assert paid(worked, "2028-06-10", "surplus", "rationing") == {"RETAILERS": 120 * 600}


# At a PTB of 375, a kWh at PEI is adjusted by −225 and one at PES by 225. HYDRO's units have an OHEF of 450 and 150.
@pytest.mark.parametrize(
    ("date", "hour", "adjustments"),
    [
        # HYDRO takes 600 / 800 of net sales of 400, and splits them 225 : 75. GAS sold more than its OHEF of 300.
        ("2027-08-10", 19, {"ANDES": 225 * -225 + 75 * 225}),
        # Net purchases count as no sales.
        ("2027-08-10", 20, {"ANDES": 450 * -225 + 150 * 225, "BRISA": 300 * 225}),
        ("2027-08-11", 19, {"ANDES": 337.5 * -225 + 112.5 * 225, "BRISA": 300 * 225}),
        # Without floors_contracts, GAS is adjusted on 300 − 400, and net purchases add 225 and 75 to HYDRO's units.
        ("2028-08-10", 19, {"ANDES": 225 * -225 + 75 * 225, "BRISA": -100 * 225}),
        ("2028-08-10", 20, {"ANDES": 675 * -225 + 225 * 225, "BRISA": 300 * 225}),
        # 101 066 ignores contracts. PTB = (450 × 150 + 450 × 600 + 200 × 900) / 900 = 575.
        ("2025-08-10", 19, {"ANDES": 450 * (150 - 575) + 150 * (600 - 575), "BRISA": 300 * (600 - 575)}),
    ],
)
def test_097_adjusts_only_the_obligation_that_was_not_sold_in_contracts(worked, date, hour, adjustments):
    assert paid(worked, date, "price_adjustment", hour=hour) == adjustments


@pytest.mark.parametrize("month", ["2025-09", "2027-09"])
def test_ddvv_comes_off_the_obligation_before_backing_and_at_most_to_zero(worked, month):
    # GAS owes 7,200 − 1,200 and generates 4,800, so HYDRO takes over 1,200.
    assert units(worked, f"{month}-10") == {("HYDRO", "PEI"): (15_600, 1_200), ("GAS", "PME"): (4_800, 0)}
    # With 9,600 it owes nothing. FA leaves DDVV out of demand: (14,400 − 2,400) / 14,400.
    assert units(worked, f"{month}-11") == {("HYDRO", "PEI"): (12_000, 0), ("GAS", "PME"): (0, 0)}
