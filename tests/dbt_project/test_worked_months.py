"""Model-worked months, from inputs to agent statements. Each starts from the market of tests/support/market.py.

Every month here has 30 days, so full remuneration is 17,280,000 COP for HYDRO and 8,640,000 for GAS.
"""

import pytest

from tests.support.market import Market


def under_071():
    market = Market("2015-06").put("demand", kwh=1_100)
    market.plant("ECUADOR", "ENLACE", "import").generate("ECUADOR", 100)
    market.generate("HYDRO", 900, day=10).generate("GAS", 100, day=10).generate("ECUADOR", 0, day=10)
    market.spot(500, day=10, hour=19).spot(300, day=10, hour=20)
    market.generate("HYDRO", 900, day=20, hour=19).generate("HYDRO", 300, day=20, hour=3)
    return market.put("exports", day=20, hour=19, kwh=300).spot(400, day=20, hour=19)


def under_140():
    market = Market("2019-06").oblige("GAS", 7_200, "PME").back("HYDRO", "GAS", 1_200)
    market.generate("HYDRO", 750, day=10).generate("GAS", 150, day=10).put("availability", day=10, plant="GAS", kw=150)
    return market.spot(500, day=10, hour=18).spot(1_000, day=10, hour=19).spot(600, day=10, hour=20)


def with_reduced_demand():
    market, peak = Market("2019-09"), {"day": 10, "hour": 19}
    market.put("demand", kwh=850, **peak).put("rationing", kwh=50, **peak).put("exports", kwh=500, **peak)
    market.put("demand_response", agent="NORTE", verified_kwh=100, **peak)
    return market.generate("GAS", 150, **peak).spot(1_000, **peak)


def with_a_plant_sold():
    market = Market("2021-06").oblige("GAS", 7_200, "PME").spot(1_000, day=(10, 20), hour=19)
    market.plant("GAS", "BRISA", "thermal", valid_to=market.date(15))
    return market.plant("GAS", "ANDES", "thermal", valid_from=market.date(16))


def with_half_centavos():
    market = Market("2022-06").spot(600.125, day=10, hour=19).spot(600.135, day=10, hour=20)
    market.put("demand", day=10, hour=(19, 20), kwh=999)
    return market.put("demand_response", day=10, hour=(19, 20), agent="SUR", verified_kwh=1)


def with_thirds_to_collect():
    market = Market("2022-09").generate("GAS", 150).put("ndc_spot_sales", plant="SMALL", kwh=3_600)
    return market.put("availability", plant="GAS", kw=300).put("availability", day=1, hour=1, plant="GAS", kw=299)


def two_prices(month):
    # PEp = (14,400 × 150 + 7,200 × 600) / 21,600 = 300.
    return Market(month).publish("pe", 450).oblige("HYDRO", 14_400, "PEI").oblige("GAS", 7_200, "PME")


def under_066():
    market = two_prices("2025-06").generate("HYDRO", 450, day=10).generate("GAS", 450, day=10)
    for hour, price in {17: 150, 18: 450, 19: 600, 20: 900}.items():
        market.spot(price, day=10, hour=hour)
    return market


def with_a_seller_without_oef():
    market = two_prices("2025-09").plant("SUN", "DELTA", "solar").spot(900, day=(10, 20), hour=19)
    market.generate("HYDRO", 450, day=(10, 20)).generate("SUN", 150, day=(10, 20))
    return market.back("SUN", "HYDRO", 1_800, valid_to=market.date(15))


def with_demand_response_under_066():
    market = two_prices("2025-11").spot(600, day=10, hour=19).spot(900, day=10, hour=20)
    market.put("demand", day=10, hour=(19, 20), kwh=900).generate("HYDRO", 500, day=10, hour=(19, 20))
    return market.put("demand_response", day=10, hour=(19, 20), agent="NORTE", verified_kwh=100)


MARKETS = [
    under_071(),
    under_140(),
    with_reduced_demand(),
    with_a_plant_sold(),
    with_half_centavos(),
    with_thirds_to_collect(),
    under_066(),
    with_a_seller_without_oef(),
    with_demand_response_under_066(),
    Market("2026-04"),
]


def column(rows, key, value):
    return {row[key]: float(row[value]) for row in rows}


def amounts(rows, who):
    by_party = {}
    for row in rows:
        by_party.setdefault(row[who], {})[row["concept"]] = float(row["amount_cop"])
    return by_party


def lines(worked, date, hour):
    return amounts(worked.rows("liquidation", date=date, hour=hour), "party")


def statements(worked, month):
    return amounts(worked.rows("agent_statements", month=month), "agent")


@pytest.mark.parametrize(
    ("date", "levels"),
    [
        ("2015-06-10", {19: 1}),  # hour 20 is on PE
        ("2019-06-10", {19: 1}),  # hour 18 is between PE and PME, and hour 20 on PME
        ("2025-06-10", {18: 1, 19: 2, 20: 3}),  # hour 17 is on PEI, 18 on PE, and 19 on PES
    ],
)
def test_a_spot_price_on_a_scarcity_price_is_not_above_it(worked, date, levels):
    assert column(worked.rows("critical_hours", date=date), "hour", "level") == levels


def test_071_shares_the_surplus_between_shortfalls_and_uncovered_demand(worked):
    # DNC = 26,400 − 2,400 − 21,600 = 2,400. ANDES is 7,200 over its obligation, and BRISA 4,800 under.
    # OHEF = 900 × 14,400 / 21,600 = 600, so DG = 300 × (500 − 300) = 60,000, borne 4,800 : 2,400.
    factor = worked.one("adjustment_factor", date="2015-06-10")
    assert (factor["fa"], factor["dnc_kwh"]) == (1, 2_400)
    assert lines(worked, "2015-06-10", 19) == {
        "ANDES": {"surplus": 60_000},
        "BRISA": {"shortfall": -40_000},
        "NORTE": {"uncovered_demand": -15_000},
        "SUR": {"uncovered_demand": -5_000},
    }


def test_071_gives_the_export_rent_to_central_plants_but_not_to_imports(worked):
    # Only the import has a surplus: 100 × (400 − 300). Exports pay 300 × 100, so DG = −20,000, shared 900 : 300.
    # Demand is uncovered on this day too, but a negative DG leaves it nothing to pay.
    assert lines(worked, "2015-06-20", 19) == {
        "ENLACE": {"surplus": 10_000},
        "EXPORTS": {"exports": -30_000},
        "ANDES": {"export_rent": 15_000},
        "BRISA": {"export_rent": 5_000},
    }


def test_071_statements(worked):
    # CERE = 25,920,000 / (439,200 + 211,200 + 69,600 imported) = 36.
    assert worked.one("cere", month="2015-06")["cere_cop_kwh"] == 36
    assert statements(worked, "2015-06") == {
        "ANDES": {"remuneration": 17_280_000, "collection": -15_811_200, "surplus": 60_000, "export_rent": 15_000},
        "BRISA": {"remuneration": 8_640_000, "collection": -7_603_200, "shortfall": -40_000, "export_rent": 5_000},
        "ENLACE": {"collection": -2_505_600, "surplus": 10_000},
        "EXPORTS": {"exports": -30_000},
        "NORTE": {"uncovered_demand": -15_000},
        "SUR": {"uncovered_demand": -5_000},
    }


def test_140_settles_at_pep_and_returns_each_agent_to_its_own_price(worked):
    # PEp = (14,400 × 300 + 7,200 × 600) / 21,600 = 400. The contract moves 1,200 of a deviation of 3,600.
    # ANDES: OHEF = 750 × (14,400 + 1,200) / 18,000 = 650; surplus 100 × 600; adjustment 650 × (300 − 400).
    # BRISA: OHEF = GI = 150; adjustment 150 × (600 − 400). The 35,000 left over goes to the buyers, 3 : 1.
    deviations = column(worked.rows("oef_deviations", date="2019-06-10"), "party", "ddoef_kwh")
    assert deviations == {"ANDES": 2_400, "BRISA": -2_400, "CAUCA": 0}
    assert worked.one("ptb", month="2019-06")["ptb_cop_kwh"] == 400
    assert lines(worked, "2019-06-10", 19) == {
        "ANDES": {"surplus": 60_000, "price_adjustment": -65_000},
        "BRISA": {"shortfall": -60_000, "price_adjustment": 30_000},
        "NORTE": {"balance": 26_250},
        "SUR": {"balance": 8_750},
    }


def test_140_statements(worked):
    # On the 10th GAS stands behind (3,600 + 1,200 bought) / 7,200 of its obligation, and loses 96,000 of 288,000.
    # RRT = 25,824,000, collected 435,600 : 212,400.
    assert statements(worked, "2019-06") == {
        "ANDES": {
            "remuneration": 17_280_000,
            "collection": -17_359_466.67,
            "surplus": 60_000,
            "price_adjustment": -65_000,
        },
        "BRISA": {
            "remuneration": 8_544_000,
            "collection": -8_464_533.33,
            "shortfall": -60_000,
            "price_adjustment": 30_000,
        },
        "NORTE": {"balance": 26_250},
        "SUR": {"balance": 8_750},
    }


def test_140_pays_demand_response_and_rationing_as_surplus_and_does_not_liquidate_exports(worked):
    # D = 850 + 100 + 50, as in any other hour. Each kWh not consumed earns 1,000 − 300, and only BRISA fell short.
    assert lines(worked, "2019-09-10", 19) == {
        "NORTE": {"surplus": 70_000},
        "RATIONING": {"surplus": 35_000},
        "BRISA": {"shortfall": -105_000},
    }
    # Demand response collects: 25,920,000 × 100 / (648,000 − 150 + 100 − 500 exported) = 4,003.3979.
    response = worked.one("plant_balances", month="2019-09", agent="NORTE")
    assert (response["plant"], float(response["vr_cop"])) == (None, 4_003.40)


def test_a_plant_that_changes_hands_counts_for_each_agent_on_its_own_days(worked):
    # PEp = 400. ANDES holds GAS for 15 days: PEag = (432,000 × 300 + 108,000 × 600) / 540,000 = 360, all month.
    before, after = lines(worked, "2021-06-10", 19), lines(worked, "2021-06-20", 19)
    assert before["ANDES"] == {"price_adjustment": 600 * (360 - 400)}
    assert before["BRISA"] == {"price_adjustment": 300 * (600 - 400)}
    assert after["ANDES"] == {"price_adjustment": 900 * (360 - 400)}
    assert "BRISA" not in after
    balances = worked.rows("plant_balances", month="2021-06", plant="GAS")
    halves = {"ANDES": 4_320_000, "BRISA": 4_320_000}
    assert column(balances, "agent", "vd_cop") == column(balances, "agent", "vr_cop") == halves


def test_half_a_centavo_rounds_to_even_and_the_largest_buyer_takes_what_is_odd(worked):
    # Nobody fell short, so the buyers bear SUR's 1 kWh × (PB − 300), 3 : 1.
    # 300.125 rounds down; −225.09375 and −75.03125 leave nothing over.
    assert lines(worked, "2022-06-10", 19) == {
        "SUR": {"surplus": 300.12, "balance": -75.03},
        "NORTE": {"balance": -225.09},
    }
    # 300.135 rounds up; −225.10125 and −75.03375 leave a centavo over.
    assert lines(worked, "2022-06-10", 20) == {
        "SUR": {"surplus": 300.14, "balance": -75.03},
        "NORTE": {"balance": -225.11},
    }


def test_the_largest_collector_takes_the_odd_centavo_of_the_month(worked):
    # GAS was 1 kWh short: RRT = 25,919,960, collected 4 : 1 : 1. Each share ends in a third of a peso.
    collected = column(worked.rows("plant_balances", month="2022-09"), "plant", "vr_cop")
    assert collected == {"HYDRO": 17_279_973.34, "GAS": 4_319_993.33, "SMALL": 4_319_993.33}


def test_066_prices_each_hour_by_the_units_active_in_it(worked):
    # HYDRO is 3,600 short, so all its 450 is OHEF, at 150.
    # GAS is inactive up to 600, with a term of 450 × PB; above, OHEF = 450 × 7,200 / 10,800 = 300.
    assert column(worked.rows("ptb", month="2025-06"), "hour", "ptb_cop_kwh") == {
        18: (450 * 150 + 450 * 450) / 900,  # 300
        19: (450 * 150 + 450 * 600) / 900,  # 375
        20: (450 * 150 + 300 * 600 + 150 * 900) / 900,  # 425
    }
    # HYDRO pays for all the surplus, which PTB has already charged to buyers, so they get as much back, 3 : 1.
    assert lines(worked, "2025-06-10", 18) == {
        "ANDES": {"shortfall": -67_500, "price_adjustment": 450 * (150 - 300)},
        "BRISA": {"surplus": 450 * (450 - 300)},
        "NORTE": {"balance": 50_625},
        "SUR": {"balance": 16_875},
    }
    assert lines(worked, "2025-06-10", 20) == {
        "ANDES": {"shortfall": -71_250, "price_adjustment": 450 * (150 - 425)},
        "BRISA": {"surplus": 150 * (900 - 425), "price_adjustment": 300 * (600 - 425)},
        "NORTE": {"balance": 53_437.5},
        "SUR": {"balance": 17_812.5},
    }


def test_066_statements(worked):
    # CERE = 40, on 428,400 and 219,600 kWh. The liquidation's terms are hours 18, 19 and 20.
    assert statements(worked, "2025-06") == {
        "ANDES": {
            "remuneration": 17_280_000,
            "collection": -17_136_000,
            "shortfall": -67_500 - 101_250 - 71_250,
            "price_adjustment": -67_500 - 101_250 - 123_750,
        },
        "BRISA": {
            "remuneration": 8_640_000,
            "collection": -8_784_000,
            "surplus": 67_500 + 101_250 + 71_250,
            "price_adjustment": 52_500,
        },
        "NORTE": {"balance": 180_000},
        "SUR": {"balance": 60_000},
    }


def test_066_gives_a_seller_without_oef_its_buyers_price_only_while_it_backs_it(worked):
    # On the 10th SUN sells 1,800: its OHEF is 150 × 1,800 / 3,600 = 75, at HYDRO's 150. In PTB all its GI is at PB:
    # (450 × 150 + 300 × 600 + 150 × 900) / 900 = 425. The adjustments leave 91,875 to the buyers.
    assert lines(worked, "2025-09-10", 19) == {
        "ANDES": {"shortfall": -75 * (900 - 425), "price_adjustment": 450 * (150 - 425)},
        "BRISA": {"price_adjustment": 300 * (600 - 425)},
        "DELTA": {"surplus": 75 * (900 - 425), "price_adjustment": 75 * (150 - 425)},
        "NORTE": {"balance": 68_906.25},
        "SUR": {"balance": 22_968.75},
    }
    # By the 20th the contract has ended.
    assert lines(worked, "2025-09-20", 19)["DELTA"] == {"surplus": 150 * (900 - 425)}
    assert [str(row["date"]) for row in worked.rows("oef_deviations", plant="SUN")] == ["2025-09-10"]


def test_066_pays_demand_response_only_above_pes(worked):
    paid = worked.rows("liquidation", month="2025-11", role="demand_response")
    assert column(paid, "hour", "amount_cop") == {20: 100 * (900 - 300)}


def test_only_a_month_with_critical_hours_under_066_is_provisional(worked):
    provisional = {month for month, outcome in worked.outcomes.items() if outcome.revision.provisional}
    assert provisional == {"2025-06", "2025-09", "2025-11"}
    for table in ("ptb", "oef_deviations", "liquidation", "agent_statements"):
        assert {row["month"] for row in worked.rows(table, provisional=True)} == provisional


def test_a_quiet_month_has_only_remuneration_and_collection(worked):
    assert statements(worked, "2026-04") == {
        "ANDES": {"remuneration": 17_280_000, "collection": -17_280_000},
        "BRISA": {"remuneration": 8_640_000, "collection": -8_640_000},
    }
