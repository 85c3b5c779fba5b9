"""The highest winning price: model-worked, and against trying every price."""

from dataclasses import replace
from fractions import Fraction as F
from functools import partial
from random import Random

import pytest

from python_assets.solvers.auctions.bidder import Bidder
from python_assets.solvers.auctions.clock import run_clock
from python_assets.solvers.auctions.sealed_bid import run_sealed_bid
from tests.support.auctions import SPARE, auction, offer, old

CLOCK = partial(run_clock, round_closings_usd_mwh=[F(15), F(10)])
SEALED = partial(run_sealed_bid, most_excess_share=F(1, 2))


def highest(run, own, *others, step=F(1, 10)):
    found = Bidder(own, [own, *others], auction(), run, step).highest_win()
    return found and found.price_usd_mwh


def test_each_auction_has_its_own_limit():
    # 920 are cheaper. The clock needs A while demand, 1,100 - 10 p, is above that: below 18.
    # Sealed bids need half of its 60 to be wanted: 950, at 15.
    others = [old(900), offer("B", 20, 11), *SPARE]
    assert highest(CLOCK, offer("A", 60, 12), *others, step=F(1, 1000)) == F("17.999")
    assert highest(SEALED, offer("A", 60, 12), *others) == 15


def test_an_existing_plant_may_ask_no_more_than_the_retirement_price():
    assert highest(SEALED, old(900), offer("A", 60, 12)) == 8


def test_a_plants_larger_size_moves_with_the_smaller():
    half, full = offer("HALF", 30, 11, plant="P"), offer("FULL", 60, 12, plant="P")
    assert highest(SEALED, half, full, old(900), *SPARE) == F("18.5")  # 915 wanted; the second 30 are then left out


def test_a_developer_whose_larger_rival_never_leaves_wins_at_no_price():
    assert highest(CLOCK, offer("A", 50, 12, project="P"), offer("B", 60, project="P"), old(900), *SPARE) is None


@pytest.mark.parametrize("run", [CLOCK, SEALED])
def test_no_higher_price_wins(run):
    answers = set()
    for seed in range(40):
        random = Random(seed)
        own, *others = (
            offer(
                name,
                random.randint(5, 70),
                random.choice([4, 9, 12, 12, 15, 15, 19]),
                project=random.choice([None, None, "P"]),
            )
            for name in "ABCDEF"
        )
        others.append(old(random.randint(820, 980)))
        prices = (F(halves, 2) for halves in range(40, -1, -1))
        wins = (p for p in prices if "A" in run([replace(own, price_usd_mwh=p), *others], auction()).paid_usd_mwh)
        answers.add(expected := next(wins, None))
        assert highest(run, own, *others, step=F(1, 2)) == expected, seed
    assert len(answers) > 8
