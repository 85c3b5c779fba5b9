"""Model-worked months that start from XM's published terms. Every month has 30 days; PE is 300, PME 600 and PEI 150."""

from datetime import datetime

import pytest

from tests.support.market import Market


def under_140():
    """As the month under 140 of test_worked_months.py, with XM's terms in place of assignments and contracts."""
    market = Market("2021-06").from_terms(ANDES=300, BRISA=600).publish("pep", 400).publish("cee", 41)
    market.generate("HYDRO", 750, day=10).generate("GAS", 150, day=10).put("availability", day=10, plant="GAS", kw=150)
    market.term("backing_sales", "HYDRO", 1_200).term("backing_purchases", "GAS", 1_200)
    return market.put("heat_rates", plant="GAS", fuel="GASN", mbtu_mwh=8).spot(1_000, day=10, hour=19)


def with_daily_totals_and_pcc():
    market = Market("2021-09").from_terms(ANDES=300, BRISA=300).drop("published", variable="rrid_max", key="GAS")
    market.term("pcc", "GAS", 0.01, day=1).term("pcc", "GAS", 0.02, day=16).term("pcc", "HYDRO", 0.5)
    market.term("oef_daily", "GAS", 0, day=2).term("oef_daily", "HYDRO", 14_000, day=2).drop("availability")
    return market.total_availability("HYDRO", 24_000).total_availability("GAS", 3_600)


def with_a_mixed_agent():
    # ANDES's 250 is a third of PEI and two thirds of PE. BRISA's is PME, but for XM's rounding.
    market = Market("2026-06").from_terms(ANDES=250, BRISA=600.0004).plant("SUN", "DELTA", "solar")
    market.spot(1_000, day=10, hour=19).generate("GAS", 150, day=10).generate("SUN", 150, day=10)
    market.term("peag", "ANDES", 500, day=range(1, 30))  # the latest counts
    return market.term("backing_sales", "SUN", 1_200).term("backing_purchases", "GAS", 1_200)


def with_one_buyer_activated():
    market = Market("2025-06").from_terms(ANDES=150, BRISA=600).plant("SUN", "DELTA", "solar")
    market.spot(400, day=10, hour=19).generate("HYDRO", 450, day=10).generate("SUN", 150, day=10)
    market.term("backing_purchases", "HYDRO", 900).term("backing_purchases", "GAS", 300)
    return market.term("backing_sales", "SUN", 1_200)


def with_own_inputs_too():
    market = Market("2022-06").term("oef_daily", "GAS", 1).term("rrid_max", "GAS", 1).term("peag", "BRISA", 1)
    return market.term("backing_purchases", "GAS", 1).publish("pep", 1).publish("cee", 1)


def with_own_contracts():
    market = Market("2022-09").from_terms(ANDES=300, BRISA=300).back("HYDRO", "GAS", 500)
    return market.term("backing_sales", "HYDRO", 1_200).term("backing_purchases", "GAS", 1_200)


def with_rounded_prices_and_a_last_resort():
    """XM's PEp and PEag are taken as they are. Backing of zero is none, and the asset's contract still counts."""
    market = Market("2023-06").from_terms(ANDES=300.0001, BRISA=600.01).publish("pep", 400.0001).publish("cee", 42)
    market.put("target_demand", target_kwh=720_000, projected_kwh=720_000).plant("BARGE", "DELTA", "thermal")
    market.term("backing_sales", "HYDRO", 1_200).term("backing_purchases", "GAS", 1_200)
    terms = {"kwh_day": 100, "registered_at": datetime(2023, 1, 1)}
    market.put("last_resort_contracts", contract="G1", asset="BARGE", buyer="GAS", **terms)
    return market.term("backing_sales", "SMALL", 0).term("pcc", "GAS", 0.5)


MARKETS = [
    with_rounded_prices_and_a_last_resort(),
    under_140(),
    with_daily_totals_and_pcc(),
    with_a_mixed_agent(),
    with_one_buyer_activated(),
    with_own_inputs_too(),
    with_own_contracts(),
    Market("2015-06").from_terms().publish("pep", 1).term("peag", "ANDES", 1).spot(1_000, day=10, hour=19),
]


def figures(rows, *columns):
    return {tuple(row[name] for name in columns[:-1]): row[columns[-1]] for row in rows}


def test_the_month_is_the_one_that_assignments_and_contracts_give(worked):
    # ANDES: OHEF = 750 × (14,400 + 1,200) / 18,000 = 650; surplus 100 × 600; adjustment 650 × (300 − 400).
    assert figures(worked.rows("liquidation", date="2021-06-10"), "party", "concept", "amount_cop") == {
        ("ANDES", "surplus"): 60_000,
        ("ANDES", "price_adjustment"): -65_000,
        ("BRISA", "shortfall"): -60_000,
        ("BRISA", "price_adjustment"): 30_000,
        ("NORTE", "balance"): 26_250,
        ("SUR", "balance"): 8_750,
    }
    # On the 10th GAS stands behind (3,600 + 1,200) / 7,200 of its 288,000.
    assert worked.one("cere", month="2021-06")["rrt_cop"] == 25_920_000 - 96_000


def test_each_figure_says_whose_it_is(worked):
    month = worked.month("2021-06")
    tables = (
        "pme",
        "pep",
        "cee",
        "oef_daily",
        "plant_obligations",
        "unit_obligations",
        "agent_prices",
        "plant_backing",
    )
    assert {row["source"] for table in tables for row in month.rows(table)} == {"published"}
    assert {row["source"] for row in month.rows("rrid")} == {"computed"}
    assert (month.one("pep")["pep_cop_kwh"], month.one("cee")["cee_cop_kwh"]) == (400, 41)


def test_zeros_and_small_plants_are_no_obligations(worked):
    daily = worked.rows("oef_daily", date="2021-09-02")
    assert figures(daily, "plant", "odefr_kwh") == {("HYDRO",): 14_000}
    monthly = figures(worked.rows("plant_obligations", month="2021-09"), "plant", "omefr_kwh")
    assert monthly == {("HYDRO",): 29 * 14_400 + 14_000, ("GAS",): 29 * 7_200}


def test_without_its_maximum_rrid_is_estimated_from_the_latest_pcc(worked):
    # GAS's daily total is half its obligation: 3,600 × 0.01 USD/kWh × 4,000, and from the 16th twice that.
    earned = [worked.one("rrid", date=f"2021-09-{day}", plant="GAS") for day in (15, 16)]
    assert [(row["rrid_cop"], row["source"]) for row in earned] == [(144_000, "estimated"), (288_000, "estimated")]
    assert worked.one("rrid", date="2021-09-15", plant="HYDRO")["rrid_cop"] == 576_000


def test_an_obligation_is_split_between_the_prices_that_bracket_its_agents(worked):
    units = worked.rows("unit_obligations", month="2026-06")
    assert figures(units, "plant", "price_kind", "source", "omefr_kwh") == pytest.approx(
        {
            ("HYDRO", "PEI", "estimated"): 144_000,
            ("HYDRO", "PE", "estimated"): 288_000,
            ("GAS", "PME", "published"): 216_000,
        }
    )
    # With no PEp of XM's: (432,000 × 250 + 216,000 × 600) / 648,000.
    pep = worked.one("pep", month="2026-06")
    assert (pep["pep_cop_kwh"], pep["source"]) == (pytest.approx(1_100 / 3), "computed")


def test_a_seller_without_oef_takes_the_lowest_price_of_the_days_activated_buyers(worked):
    sun = worked.one("unit_deviations", date="2026-06-10", plant="SUN")
    assert (sun["scarcity_cop_kwh"], sun["odefa_kwh"]) == (600, 1_200)
    # Under 101 066 a spot price of 400 activates HYDRO alone, so 900 of the 1,200 sold were dispatched.
    sun = worked.one("unit_deviations", date="2025-06-10", plant="SUN")
    assert (sun["scarcity_cop_kwh"], sun["odefa_kwh"]) == (150, 900)
    assert figures(worked.rows("plant_backing", date="2025-06-10"), "plant", "source", "dispatched_purchases_kwh") == {
        ("HYDRO", "published"): 900,
        ("GAS", "published"): 0,
        ("SUN", "estimated"): 0,
    }


def test_assignments_and_contracts_prevail_over_xms_terms(worked):
    month = worked.month("2022-06")
    assert {row["source"] for table in ("pep", "cee", "oef_daily", "agent_prices") for row in month.rows(table)} == {
        "computed"
    }
    assert (month.one("cere")["cere_cop_kwh"], month.rows("plant_backing")) == (40, [])
    assert worked.one("plant_backing", date="2022-09-01", plant="GAS")["purchases_kwh"] == 500


def test_under_071_every_price_is_pe(worked):
    month = worked.month("2015-06")
    assert {row["peag_cop_kwh"] for row in month.rows("agent_prices")} == {month.one("pep")["pep_cop_kwh"]} == {300}


def test_xms_prices_are_taken_as_they_are(worked):
    month = worked.month("2023-06")
    assert (month.one("pep")["pep_cop_kwh"], month.one("cee")["cee_cop_kwh"]) == (400.0001, 42)
    assert figures(month.rows("agent_prices"), "agent", "peag_cop_kwh") == {("ANDES",): 300.0001}  # BRISA's fits none
    assert {row["cee_cop_kwh"] for row in month.rows("plant_balances")} == {None}  # it collects at CERE


def test_a_last_resort_contract_adds_to_xms_backing(worked):
    backing = worked.rows("plant_backing", date="2023-06-01")
    assert figures(backing, "plant", "source", "dispatched_purchases_kwh", "purchases_kwh") == {
        ("GAS", "published", 0): 1_300,
        ("HYDRO", "published", 0): 0,
        ("BARGE", "computed", 0): 0,
    }
    assert {row["is_activated"] for row in worked.rows("published_backing", date="2023-06-01")} == {False}


def test_only_a_seller_has_a_buyers_price(worked):
    prices = figures(worked.rows("backed_obligations", date="2026-06-10"), "plant", "buyers_cop_kwh")
    assert prices == {("SUN",): 600, ("GAS",): None, ("HYDRO",): None}
