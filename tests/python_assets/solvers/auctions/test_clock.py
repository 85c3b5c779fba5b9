"""Model-worked cases. With CE = 10, demand is 900 at 20 USD/MWh, 1,000 at 10 and 1,100 at 5."""

from dataclasses import replace
from datetime import date
from fractions import Fraction as F

import pytest

from python_assets.errors import InputError
from python_assets.solvers.auctions.clock import run_clock
from python_assets.solvers.auctions.outcome import next_ce_usd_mwh
from python_assets.solvers.auctions.special_cases import Market
from tests.support.auctions import SPARE, auction, offer, old


def run(*offers, rounds=(15, 10), **terms):
    return run_clock(offers, auction(**terms), [*map(F, rounds)])


def test_a_vertical_crossing_takes_the_demand_curves_price():
    result = run(old(900), offer("A", 60, 12), *SPARE)
    assert (result.ending, result.paid_usd_mwh) == ("vertical", {"A": 14, "OLD": 14})  # 20 - 10 × 60/100
    assert (result.special_cases, next_ce_usd_mwh(result, auction()), result.pmgpps_usd_mwh) == ([], F("11.2"), 14)
    assert [(each.closing_usd_mwh, each.excess_kwh_day) for each in result.rounds] == [(15, 10), (10, -100)]


def test_a_horizontal_crossing_recalls_the_blocks_of_least_excess():
    result = run(old(900), offer("A", 70, 15), offer("B", 30, 15), offer("C", 22, 15), *SPARE)
    assert (result.ending, result.paid_usd_mwh) == ("horizontal", {"B": 15, "C": 15, "OLD": 15})  # 52 covers 50
    assert len(result.rounds) == 1


def test_equal_excess_goes_to_the_earlier_dates_and_then_to_the_seed():
    early, late = date(2027, 1, 1), date(2027, 1, 2)
    dated = [old(900), offer("A", 50, 15, online_on=late), offer("B", 50, 15, online_on=early)]
    assert all("B" in run(*dated, seed=seed).paid_usd_mwh for seed in range(8))
    tied = [old(900), offer("A", 50, 15), offer("B", 50, 15)]
    drawn = [min(run(*tied, seed=seed).paid_usd_mwh) for seed in range(8)]
    assert set(drawn) == {"A", "B"}
    assert drawn == [min(run(*tied[::-1], seed=seed).paid_usd_mwh) for seed in range(8)]


def test_supply_beyond_m2_closes_at_the_floor():
    assert run(old(1150), offer("A", 10, 4), offer("B", 10, 5)).paid_usd_mwh == {"A": 5, "OLD": 5}


def test_a_project_is_assigned_once_to_its_preferred_developer():
    def developer(**b):
        a = offer("A", 60, 12, project="DAM", online_on=date(2027, 1, 1))
        result = run(old(900), a, replace(offer("B", 60, 12, project="DAM", online_on=date(2027, 6, 1)), **b), *SPARE)
        return set(result.paid_usd_mwh) - {"OLD"}

    assert developer() == {"A"}
    assert developer(study_bid_usd=F(1)) == developer(kwh_day=61) == {"B"}


def test_works_that_withdraw_leave_an_existing_plant():
    result = run(old(900), offer("WORKS", 1000, 18, "works", plant="OLD"), offer("A", 60, 12))
    assert result.paid_usd_mwh == {"A": 14, "OLD": 14}


def test_a_temporary_retirement_gives_three_clearings():
    result = run(old(980), old(80, 7, "RETIRES"), offer("A", 30, 5), *SPARE)
    assert result.closing_usd_mwh == 7  # as offered: 1,010 and 1,090 lie either side of 1,060
    assert result.paid_usd_mwh == {"OLD": F("5.5"), "RETIRES": F("5.5"), "A": F("9.5")}  # 1,090 with it; 1,010 without


def test_without_entrants_the_auction_ends_early():
    result = run(old(1200), offer("A", 50, "20.001"))
    assert (result.ending, result.paid_usd_mwh, next_ce_usd_mwh(result, auction())) == ("ended_early", {}, 10)


def test_insufficient_supply_assigns_everything_at_set_prices():
    result = run(old(900), old(50, 8, "RETIRES"), offer("A", 49, 12))
    assert result.paid_usd_mwh == {"OLD": 11, "RETIRES": 11, "A": 20}
    assert (result.special_cases, next_ce_usd_mwh(result, auction()), result.pmgpps_usd_mwh) == (
        ["insufficient_supply"],
        10,
        11,
    )
    assert run(old(950), offer("A", 50, 12)).ending == "horizontal"


@pytest.mark.parametrize(
    ("existing", "entrants", "ndc", "special"),
    [
        (899, (70, 70), 0, True),  # a margin of 39
        (899, (70, 71), 0, False),  # a margin of exactly 4%
        (900, (70, 69), 0, False),  # existing plants reach M1
        (899, (70, 70), 1, False),  # they do with the small plants
        (800, (200, 99), 0, True),  # without the first entrant, 899
        (800, (200, 100), 0, False),
    ],
)
def test_insufficient_competition_caps_existing_plants(existing, entrants, ndc, special):
    offers = [offer(f"N{index}", kwh_day, 15) for index, kwh_day in enumerate(entrants)]
    result = run(old(existing), *offers, market=Market(1000, ndc, {}))
    assert result.special_cases == ["insufficient_competition"] * special
    assert (result.existing_usd_mwh, result.new_usd_mwh) == (11 if special else 15, 15)


@pytest.mark.parametrize(("held", "won", "special"), [(150, 30, True), (149, 30, False), (150, 29, False)])
def test_insufficient_participation_caps_existing_plants(held, won, special):
    offers = [old(900), offer("A", won, 12, agent="BIG"), offer("B", 60 - won, 12), *SPARE]
    result = run(*offers, market=Market(1000, 0, {"BIG": held}))
    assert result.special_cases == ["insufficient_participation"] * special
    assert (result.paid_usd_mwh["OLD"], result.paid_usd_mwh["A"]) == (11 if special else 14, 14)


@pytest.mark.parametrize(("low", "high", "paid"), [(12, 13, 13), (15, 16, 15), (13, 15, 14)])
def test_the_band_binds_existing_plants_only(low, high, paid):
    result = run(old(900), offer("A", 60, 12), *SPARE, band_low_usd_mwh=F(low), band_high_usd_mwh=F(high))
    assert result.paid_usd_mwh == {"OLD": paid, "A": 14}


def test_the_other_group_is_paid_its_own_last_offer():
    spare = [replace(each, group="PCVS") for each in SPARE]
    closing = [old(900, group="PCVI"), offer("GAS", 40, 15, group="PCVS"), *spare]
    lower = [offer("SUN", 10, 9, group="PCVI"), offer("WIND", 10, 12, group="PCVI")]
    assert run(*closing, *lower, prices_by_group=True).paid_usd_mwh == {"GAS": 15, "OLD": 12, "SUN": 12, "WIND": 12}
    assert run(*closing, prices_by_group=True).paid_usd_mwh == {"GAS": 16, "OLD": 16}


def test_a_silent_bidder_withdraws_at_the_rounds_opening_price():
    result = run(old(900), offer("A", 60, 12, missed_round=2), *SPARE)
    assert (result.ending, result.closing_usd_mwh) == ("horizontal", 15)


def test_a_search_cut_short_still_covers_demand_and_says_so():
    result = run(old(900), offer("A", 70, 15), offer("B", 30, 15), offer("C", 22, 15), seconds=0)
    assert not result.proven
    assert sum(winner.kwh_day for winner in result.winners) >= 950


@pytest.mark.parametrize(
    ("offers", "options", "message"),
    [
        ([old(900, "8.001")], {}, "OLD: an existing plant may retire only at 8 USD"),
        ([old(900, project="DAM")], {}, "OLD: an existing plant excludes no other"),
        ([old(900, missed_round=1)], {}, "OLD: an existing plant does not bid"),
        ([offer("A", 5, 15, plant="P"), offer("B", 9, 12, plant="P")], {}, "A and B of plant P break the activity"),
        ([offer("A", 5, plant="P"), offer("B", 5, plant="P")], {}, "are the same size"),
        ([offer("A", 5, plant="P", agent="X"), offer("B", 9, plant="P")], {}, "differ in agent"),
        ([offer("A", 5, plant="P", project="X"), offer("B", 9, plant="P")], {}, "differ in project"),
        ([old(900), offer("B", 950, plant="OLD")], {}, "both new and already built"),
        ([old(900), offer("B", 50, None, "works", plant="OLD")], {}, "smaller with its works"),
        ([offer("A", 5, missed_round=4)], {}, "A misses round 4, but the rounds are 1 to 3"),
        ([old(900)], {"rounds": (15, 15)}, "Round 2 closes at 15"),
        ([old(900)], {"prices_by_group": True}, "OLD has no group"),
        ([old(900)], {"band_low_usd_mwh": F(9), "band_high_usd_mwh": F(8)}, "lower limit, 9"),
    ],
)
def test_an_inconsistent_auction_names_its_fault(offers, options, message):
    with pytest.raises(InputError, match=message):
        run(*offers, **options)


def test_a_bidder_silent_in_the_first_round_does_not_keep_the_auction_going():
    result = run(old(950), offer("N", 60, 12, missed_round=1))
    assert (result.ending, result.paid_usd_mwh, next_ce_usd_mwh(result, auction())) == ("ended_early", {}, 10)


def test_at_a_corner_a_developer_who_stayed_beats_one_who_withdrew():
    stayed, left = offer("D1", 20, 7, project="P"), offer("D2", 20, 10, project="P", study_bid_usd=F(9))
    result = run(old(960), stayed, left, offer("N", 20, 10))  # 960 + 20 + 20 is the demand at 10
    assert (result.ending, result.paid_usd_mwh) == ("vertical", {"OLD": 10, "D1": 10, "N": 10})


def test_the_excess_at_the_floor_is_the_last_rounds():
    result = run(old(1050), offer("N", 90))
    assert result.excess_kwh_day == result.rounds[-1].excess_kwh_day == 1140 - 1100
