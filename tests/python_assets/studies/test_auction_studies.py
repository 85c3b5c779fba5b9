"""The auctions as studies. Expected values are model-worked from each example's rows."""

from datetime import date

import pytest

from python_assets.errors import InputError
from python_assets.studies.catalogue import study_kind
from python_assets.studies.examples import example_inputs
from python_assets.studies.model import Example, Status


def solve(name, changes=None, **parameters):
    """`changes` alters the example's rows, by table and position."""
    kind = study_kind(name)
    example = kind.example()
    for (table, index), values in (changes or {}).items():
        example.tables[table][index].update(values)
    return kind.solve(example_inputs(kind, Example(example.tables, {**example.parameters, **parameters})))


def won(result, *key):
    rows = [row for row in result.tables["awards"] if row["assigned_kwh_day"]]
    return {" ".join(str(row[name]) for name in key): (row["assigned_kwh_day"], row["paid_usd_mwh"]) for row in rows}


def obligations(result, plant):
    return [row for row in result.loadable["oef_assignments"] if row["plant"] == plant]


def test_pro_rata_shares_what_is_not_covered():
    # 14.5 - 0.5 - 2 = 12 GWh/day, of 3 + 4 + 9 uncommitted.
    result = solve("pro-rata", {("declarations", 0): {"price_usd_mwh": 12.0, "price_kind": "PEI"}})
    assert won(result, "plant") == {"COAL1": (2_250_000, 15.1), "GAS1": (3_000_000, 15.1), "RIO1": (6_750_000, 12)}
    assert obligations(result, "RIO1") == [
        {
            "assignment": "PRORATA-20190228-RIO1",
            "valid_from": date(2024, 12, 1),
            "valid_to": date(2025, 11, 30),
            "plant": "RIO1",
            "energy_kwh_year": 6_750_000 * 365,
            "price_usd_mwh": 12,
            "assigned_on": date(2019, 2, 28),
            "price_kind": "PEI",
        }
    ]


def test_pro_rata_never_exceeds_enficc():
    result = solve("pro-rata", target_kwh_day=20_000_000, price_kind="pes")
    assert {row["price_kind"] for row in result.loadable["oef_assignments"]} == {"PME"}
    assert (result.figures["assigned_kwh_day"], result.figures["uncovered_kwh_day"]) == (16_000_000, 1_500_000)
    assert "1,500,000 kWh/day of demand stay uncovered" in result.notes[0]


def test_the_clock_writes_a_row_for_each_charge_year():
    # At 16.5 demand is 99.8 GWh/day and 98 stay. Of 1.5, 2.5 and 0.7, the least that covers 1.8 is 1.5 + 0.7.
    result = solve("clock-auction")
    assert set(won(result, "offer")) == {"RIO1", "GAS1", "COAL1", "WIND1", "DAM-A", "GAS2-HALF", "GAS4"}
    assert (result.figures["closing_price_usd_mwh"], result.figures["excess_kwh_day"]) == (16.5, 400_000)
    rows = obligations(result, "GAS4")
    assert [row["energy_kwh_year"] / 700_000 for row in rows] == [366, 365, 365, 365] * 5
    assert (rows[0]["valid_from"], rows[-1]["valid_to"]) == (date(2027, 12, 1), date(2047, 11, 30))


def test_earlier_obligations_and_small_plants_shift_the_demand_curve():
    gross = {"m1_kwh_day": 108_000_000, "target_kwh_day": 110_000_000, "m2_kwh_day": 114_000_000}
    result = solve("clock-auction", earlier_oef_kwh_day=9_000_000, ndc_contracted_kwh_day=1_000_000, **gross)
    assert won(result, "offer") == won(solve("clock-auction"), "offer")


def test_each_group_has_its_price_and_its_scarcity_price():
    result = solve("clock-auction", prices_by_group=True)
    terms = {row["plant"]: (row["price_usd_mwh"], row["price_kind"]) for row in result.loadable["oef_assignments"]}
    assert (terms["WIND1"], terms["RIO1"], terms["GAS4"]) == ((13, "PEI"), (13, "PEI"), (16.5, "PME"))


def test_gpps_pays_each_years_highest_accepted_offer():
    # DAM2's minimum of 3 GWh/day displaces 0.5 of the cheaper DAM1, which costs less than leaving demand unserved.
    result = solve("gpps-auction")
    assert won(result, "plant", "year") == {
        "DAM1 2028": (1_500_000, 13.5),
        "DAM2 2028": (1_500_000, 13.5),
        "DAM1 2029": (1_000_000, 14),
        "DAM2 2029": (1_500_000, 14),
        "DAM3 2029": (1_000_000, 14),
    }
    ends = {row["assignment"]: row["valid_to"] for row in obligations(result, "DAM1")}
    assert list(ends.values()) == [date(2048, 11, 30)] * 2


def test_gpps_offers_that_all_fit_are_paid_the_ceiling():
    room = {("years", 0): {"max_kwh_day": 4_500_000}, ("years", 1): {"growth_kwh_day": 12e6, "earlier_kwh_day": 1e6}}
    result = solve("gpps-auction", room)
    assert {paid for _, paid in won(result, "plant", "year").values()} == {16.5}
    assert (result.figures["assigned_kwh_day"], result.figures["unassigned_kwh_day"]) == (9_500_000, 0)


def test_gpps_serves_the_senior_group_first():
    senior = {"earlier_kwh_day": 1_000_000, "seniority_years": 2, "first_year": 2026}
    result = solve("gpps-auction", {("offers", 2): senior})
    assert won(result, "plant", "year") == {
        "DAM3 2028": (500_000, 16.5),
        "DAM3 2029": (2_500_000, 16.5),
        "DAM1 2028": (2_000_000, 12),
        "DAM1 2029": (1_000_000, 12),
    }
    assert "DAM2 was set aside: it offers 1,500,000 kWh/day for 2029, above the 1,000,000 left" in result.notes[0]
    assert obligations(result, "DAM3")[-1]["valid_to"] == date(2046, 11, 30)


def test_gpps_ties_follow_the_seed_and_never_reach_the_price():
    tied = {("offers", index): {"price_usd_mwh": 12.0, "min_kwh_day": 0} for index in range(3)}
    results = [won(solve("gpps-auction", tied, seed=seed), "plant", "year") for seed in (1, 1, 2, 3, 4)]
    assert results[0] == results[1]
    assert any(result != results[0] for result in results)
    assert {paid for result in results for _, paid in result.values()} == {12}


HOLDER = {"project": "X", "earlier_kwh_day": 1, "seniority_years": 1, "first_year": 2028}


@pytest.mark.parametrize(
    ("second", "first", "reason"),
    [
        ({"price_usd_mwh": 16.501}, {}, "above the PMGPPS"),
        ({"enficc_kwh_day": 3_499_999}, {}, "above its unassigned ENFICC"),
        ({"min_kwh_day": 3_500_001}, {}, "its minimum"),
        ({"project": "X"}, {"project": "X"}, "another developer"),
        ({"project": "X", "price_usd_mwh": 1.0}, HOLDER, "DAM1 already holds"),
    ],
)
def test_gpps_says_why_an_offer_is_set_aside(second, first, reason):
    result = solve("gpps-auction", {("offers", 0): first, ("offers", 1): second})
    assert result.notes[0].startswith("The offer of DAM2 was set aside")
    assert reason in result.notes[0]
    assert not obligations(result, "DAM2")


def test_gpps_without_admissible_offers_is_void():
    result = solve("gpps-auction", pmgpps_usd_mwh=11)
    assert "No offer was admissible, so the auction is void." in result.notes
    assert not result.loadable["oef_assignments"]


def test_the_purchase_may_fall_short_of_demand():
    # At 18 demand is 4.8 GWh/day, and cheaper offers give 3.5: 1.2 more is nearer than 2.
    expected = {"SUN1": (1_000_000, 18), "RIO1": (2_500_000, 18), "GAS2": (1_200_000, 18)}
    assert won(solve("reconfiguration-purchase"), "offer") == expected


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, {"GAS1": (3_000_000, 2), "GAS2": (1_500_000, 2)}),
        ({"objective": "gap"}, {"COAL1": (2_500_000, 0.6), "OIL1": (2_500_000, 0.6)}),
        ({"reserve_usd_mwh": 3}, {"GAS1": (3_000_000, 3)}),
        ({"reserve_usd_mwh": 3.001}, {}),
    ],
)
def test_the_sale_is_priced_at_the_last_accepted_bid(parameters, expected):
    result = solve("reconfiguration-sale", **parameters)
    assert {row["plant"]: (row["kwh_day"], row["price_usd_mwh"]) for row in result.loadable["oef_sales"]} == expected


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("clock-auction", {}),
        ("sealed-bid-auction", {}),
        ("gpps-auction", {}),
        ("reconfiguration-purchase", {}),
        ("reconfiguration-sale", {}),
        ("reconfiguration-sale", {"objective": "gap"}),
    ],
)
def test_a_search_that_runs_out_of_time_is_not_called_optimal(name, parameters):
    result = solve(name, time_limit_s=1e-300, **parameters)
    assert result.status is Status.TIME_LIMIT
    assert result.figures["assigned_kwh_day"] > 0


@pytest.mark.parametrize(
    ("name", "changes", "parameters", "message"),
    [
        ("pro-rata", {("declarations", 1): {"committed_kwh_day": 7e6}}, {}, "GAS1 has 7,000,000 kWh/day committed"),
        ("pro-rata", {}, {"price_kind": None}, "COAL1 is assigned an obligation, but has no scarcity price"),
        ("clock-auction", {("offers", 4): {"kwh_day": 10.5}}, {}, r"not a whole number \(offers.kwh_day\)"),
        ("clock-auction", {("offers", 4): {"exit_usd_mwh": 11.5001}}, {}, "more than three decimals"),
        ("clock-auction", {("offers", 2): {"years": 11}}, {}, "GAS1-CYCLE asks for 11 years"),
        ("clock-auction", {}, {"m1_kwh_day": 100_000_001}, "m1_kwh_day <= target_kwh_day"),
        ("clock-auction", {}, {"earlier_oef_kwh_day": 100_000_000}, "No demand is left"),
        ("clock-auction", {}, {"floor_factor": 1}, "floor price < CE"),
        ("gpps-auction", {("years", 0): {"growth_kwh_day": None}}, {}, "2028 has no maximum"),
        ("gpps-auction", {("quantities", 1): {"year": 2030}}, {}, "DAM1 offers for 2030, which is not in years"),
        ("gpps-auction", {("offers", 0): {"plant": "DAM9"}}, {}, "(?s)DAM1 has no row in offers.*DAM9 has no row in q"),
        ("gpps-auction", {("offers", 0): {"years": 1}}, {}, "DAM1 offers outside its obligation"),
        ("gpps-auction", {("offers", 0): {"seniority_years": 1}}, {}, "DAM1 needs all of"),
        ("gpps-auction", {("offers", 0): HOLDER, ("offers", 1): HOLDER}, {}, "DAM2 and DAM1 both hold project X"),
        ("reconfiguration-purchase", {("offers", 0): {"min_kwh_day": 2e6}}, {}, "SUN1 has a minimum of 2,000,000"),
        ("reconfiguration-sale", {("offers", 1): {"plant": "GAS1", "oef_kwh_day": 4e6}}, {}, "GAS1 bids 4,500,000"),
        (
            "reconfiguration-sale",
            {("offers", 0): {"oef_kwh_day": 9e6}, ("offers", 1): {"plant": "GAS1", "oef_kwh_day": 8e6}},
            {},
            "of 8,000,000 here and of 9,000,000",
        ),
    ],
)
def test_an_inconsistent_study_names_its_fault(name, changes, parameters, message):
    with pytest.raises(InputError, match=message):
        solve(name, changes, **parameters)


def test_sealed_bids_give_the_clocks_summary_and_awards():
    # As in the clock, 1.8 GWh/day are needed at 16.5. 1.5 + 0.7 leave 0.4, which is under half of 1.5.
    sealed, clock = solve("sealed-bid-auction"), solve("clock-auction")
    assert sealed.figures == clock.figures
    assert won(sealed, "offer") == won(clock, "offer")
    fates = {row["offer"]: row["outcome"] for row in sealed.tables["awards"]}
    assert (fates["DAM-B"], fates["GAS3"]) == ("another developer was chosen", "not assigned")
    assert obligations(sealed, "GAS4")[0]["assignment"] == "SEALED-20190228-GAS4"


def test_sealed_bids_take_the_four_corners_of_2019():
    # Net of 1, demand falls from (99, 20) to (101, 10): 99.7 at 16.5. 98 are cheaper, and 1.5 + 0.7 leave 0.5.
    gross = {"m1_kwh_day": 99_000_000, "target_kwh_day": 101_000_000, "m2_kwh_day": 105_000_000}
    corners = {"corners_kwh_day": "100000000,102000000", "corners_usd_mwh": "20,10"}
    result = solve("sealed-bid-auction", earlier_oef_kwh_day=1_000_000, **gross, **corners)
    assert result.figures["excess_kwh_day"] == 500_000
    with pytest.raises(InputError, match="the price must"):
        solve("sealed-bid-auction", **corners | {"corners_usd_mwh": "10,20"})


@pytest.mark.parametrize(("name", "highest"), [("clock-auction", 16.499), ("sealed-bid-auction", 16.4)])
def test_a_bidder_learns_its_highest_winning_price(name, highest):
    # GAS3's 2.5 loses the tie at 16.5. One step below, it covers the 1.8 needed with less than half to spare.
    result = solve(name, bidder="gas3")
    assert result.figures["highest_winning_price_usd_mwh"] == result.figures["paid_at_that_price_usd_mwh"] == highest
    assert result.plots["bidder"]["data"][-1]["x"] == [highest]
    assert 16.5 in result.plots["bidder"]["data"][1]["x"]
    with pytest.raises(InputError, match='no offer "GAS33"'):
        solve(name, bidder="gas33")


@pytest.mark.parametrize(
    ("changes", "parameters", "warning"),
    [
        ({("offers", 4): {"online_on": date(2022, 12, 2)}}, {}, "WIND1 comes on line on 2022-12-02, after"),
        ({("offers", 4): {"price_usd_mwh": 11.55}}, {}, "WIND1 have more than the one decimal"),
        ({}, {"year": 2017}, "held after its obligations begin"),
    ],
)
def test_a_doubtful_auction_is_solved_with_a_warning(changes, parameters, warning):
    assert not solve("sealed-bid-auction", {("offers", 4): {"online_on": date(2022, 12, 1)}}).warnings
    (found,) = solve("sealed-bid-auction", changes, **parameters).warnings
    assert warning in found


def test_a_purchase_that_leaves_demand_unmet_says_so():
    # At 12 demand is 5 + 1 × 3 / 7.5 = 5.4 GWh/day. A block of 12 overshoots by more, and holds back all dearer ones.
    result = solve("reconfiguration-purchase", {("offers", 0): {"kwh_day": 12_000_000}})
    assert result.figures["assigned_kwh_day"] == 0
    assert result.warnings[0].startswith("5,400,000 kWh/day of demand are left unmet")
    assert not solve("reconfiguration-purchase", {("offers", 3): {"kwh_day": 1_300_000}}).warnings


def test_pro_rata_shows_the_article_as_written_beside_our_reading():
    result = solve("pro-rata")  # 12 GWh/day, shared 3 : 6 : 9
    assert [row["by_whole_enficc_kwh_day"] for row in result.tables["awards"]] == [2_000_000, 4_000_000, 6_000_000]
    assert study_kind("pro-rata").standing.startswith("reading")
