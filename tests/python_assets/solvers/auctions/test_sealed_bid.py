"""The sealed-bid auction: model-worked cases, and annex 10 §3.12.2 done literally, permutation by permutation."""

from collections import Counter
from datetime import datetime, timedelta
from fractions import Fraction as F
from itertools import accumulate, permutations
from random import Random

import pytest

from python_assets.errors import InputError
from python_assets.solvers.auctions import marginal_blocks
from python_assets.solvers.auctions.outcome import next_ce_usd_mwh
from python_assets.solvers.auctions.sealed_bid import run_sealed_bid
from python_assets.solvers.auctions.special_cases import Market
from tests.support.auctions import SPARE, auction, offer, old


def run(*offers, **terms):
    return run_sealed_bid(offers, auction(**terms), F(1, 2))


def at(hundredths):
    return datetime(2019, 2, 28, 9) + timedelta(milliseconds=10 * hundredths)


def test_a_vertical_crossing_takes_the_last_accepted_price():
    result = run(old(900), offer("A", 60, 12), *SPARE)  # the clock would close at 14, on the demand curve
    assert (result.ending, result.paid_usd_mwh) == ("vertical", {"A": 12, "OLD": 12})
    assert next_ce_usd_mwh(result, auction()) == F("10.6")  # 0.7 × 10 + 0.3 × 12


@pytest.mark.parametrize(
    ("kwh_day", "paid"),
    [
        (60, {"OLD": 15, "A": 15, "M": 15}),  # at 15, 950 - 920 = 30 are needed: an excess of 30 is half of 60
        (61, {"OLD": 12, "A": 12}),  # 31 is more than half of 61; nor is the dearer offer that fits taken
    ],
)
def test_the_marginal_offer_is_taken_if_at_most_half_is_excess(kwh_day, paid):
    assert (
        run(old(900), offer("A", 20, 12), offer("M", kwh_day, 15), offer("FITS", 20, 16), *SPARE).paid_usd_mwh == paid
    )


@pytest.mark.parametrize(  # at 15, 50 are needed
    ("sizes", "taken"),
    [
        ((70, 30, 22), "BC"),  # an excess of 2, against 20 for A
        ((50, 30, 20), "BC"),  # no excess either way, and more blocks
        ((20, 21, 22, 70), "D"),  # A + B + C leave 13, which is over half of any of them; D leaves 20 of 70
        ((40, 41, 42), "C"),  # any two leave over half of the last, so the least shortfall wins
        ((101, 102), ""),  # neither is taken, and b iv still closes at their price
    ],
)
def test_tied_offers(sizes, taken):
    result = run(old(900), *(offer(name, kwh_day, 15) for name, kwh_day in zip("ABCD", sizes, strict=False)), *SPARE)
    assert result.paid_usd_mwh == dict.fromkeys(["OLD", *taken], 15)


def test_ties_go_to_the_earliest_offer_then_the_next_and_then_to_the_seed():
    times = {"A": 0, "B": 9, "C": 1, "D": 2}  # A + B holds the earliest, though C + D came sooner on average
    sizes = {"A": 10, "B": 40, "C": 24, "D": 26}
    timed = [offer(name, sizes[name], 15, submitted_at=at(times[name])) for name in sizes]
    assert all(set(run(old(900), *timed, seed=seed).paid_usd_mwh) == {"OLD", "A", "B"} for seed in range(8))
    untimed = [offer(name, sizes[name], 15) for name in sizes]
    assert {min(run(old(900), *untimed, seed=seed).paid_usd_mwh) for seed in range(8)} == {"A", "C"}


def test_a_hundred_equal_offers_are_taken_in_order_of_arrival():
    offers = [offer(f"N{number:03}", 1, 15, submitted_at=at(100 - number)) for number in range(100)]
    assert set(run(old(900), *offers).paid_usd_mwh) == {"OLD", *(f"N{number:03}" for number in range(50, 100))}


def test_a_project_enters_with_one_developer():
    def developer(a=(), **b):
        rivals = [
            offer(name, **{"kwh_day": 60, "leaves": 12, "project": "DAM", "submitted_at": at(time)} | own)
            for name, time, own in (("A", 1, dict(a)), ("B", 2, b))
        ]
        return set(run(old(900), *rivals, *SPARE).paid_usd_mwh) - {"OLD"}

    assert developer() == {"A"}
    assert developer(study_bid_usd=F(1)) == {"B"}
    assert developer({"study_bid_usd": F(1)}, kwh_day=61) == {"B"}
    assert developer(leaves="11.9", kwh_day=5) == {"B"}


def test_demand_has_no_end_at_the_floor_and_nothing_enters_above_the_opening_price():
    assert run(old(1150), offer("A", 10, 4), offer("B", 10, 5), offer("C", 1, "5.1")).paid_usd_mwh.keys() == {
        "OLD",
        "A",
        "B",
    }
    assert run(old(800), offer("A", 10, 20), offer("B", 10, "20.1")).paid_usd_mwh == {"A": 20, "OLD": 11}


def test_with_no_priced_winner_the_floor_closes():
    assert run(old(1000, "0"), offer("A", 10, 12)).paid_usd_mwh == {"OLD": 5}


def test_a_retirement_is_an_offer_like_any_other():
    # At 7 demand is 1,060 and 1,010 are in: 30 of the 80 are excess. One price serves all, unlike the clock's three.
    result = run(old(980), old(80, 7, "RETIRES"), offer("A", 30, 5), *SPARE)
    assert result.paid_usd_mwh == {"OLD": 7, "RETIRES": 7, "A": 7}


def test_without_entrants_the_auction_ends_early():
    assert (run(old(1200)).ending, run(old(1200)).paid_usd_mwh) == ("ended_early", {})


@pytest.mark.parametrize(
    ("offers", "held", "case", "existing", "new"),
    [
        ([old(900), offer("A", 40, 15)], 0, "insufficient_supply", 11, 15),  # 940 < 1,000; 1.1 × CE
        ([old(900), offer("A", 40, 9)], 0, "insufficient_supply", 9, 9),  # the closing price is the lower
        ([old(899), offer("A", 50, 15), offer("B", 90, 19)], 0, "insufficient_competition", 11, 15),  # a margin of 39
        ([old(900), offer("A", 50, 15), *SPARE], 150, "insufficient_participation", 11, 15),  # A holds 15%
    ],
)
def test_a_special_case_caps_existing_plants_only(offers, held, case, existing, new):
    result = run(*offers, market=Market(1000, 0, {"A": held}))
    assert (result.special_cases, result.paid_usd_mwh) == ([case], {"OLD": existing, "A": new})


def test_the_other_group_is_paid_its_own_last_offer():
    offers = [old(900, group="PCVI"), offer("SUN", 10, 12, group="PCVI"), offer("GAS", 40, 15, group="PCVS")]
    offers += [offer("SPARE", 400, 19, group="PCVI")]
    assert run(*offers, prices_by_group=True).paid_usd_mwh == {"GAS": 15, "OLD": 12, "SUN": 12}


def test_an_entrant_must_name_a_price():
    with pytest.raises(InputError, match="Offer A has no price_usd_mwh"):
        run(old(900), offer("A", 60))


def demanded(price):
    return 1100 - 10 * price if price >= 10 else 1200 - 20 * price


def by_permutations(blocks, need):
    """Blocks are (plant, place in it, kWh, time). Gives the clause that decides, and every set that it leaves tied."""
    found = []
    for order in permutations(blocks):
        if all(a[1] < b[1] for i, a in enumerate(order) for b in order[i + 1 :] if a[0] == b[0]):
            totals = list(accumulate(block[2] for block in order))
            limit = next(place for place, total in enumerate(totals) if total >= need)
            kept = order[: limit + 1] if 2 * (totals[limit] - need) <= order[limit][2] else order[:limit]
            excess = sum(block[2] for block in kept) - need
            found.append(((excess < 0, abs(excess), -len(kept), sorted(block[3] for block in kept)), frozenset(kept)))
    best = min(rank for rank, _ in found)
    return "short" if best[0] else "covered", {kept for rank, kept in found if rank == best}


def by_the_annex(existing, plants):
    """`plants` map a code to its project and its steps, each (price, kWh added, time)."""

    def merit(code):
        steps = plants[code][1]
        cheapest = [step for step in steps if step[0] == steps[0][0]]
        return steps[0][0], -sum(step[1] for step in cheapest), cheapest[-1][2]

    chosen = {min((c for c in plants if plants[c][0] == project), key=merit) for project, _ in plants.values()}
    blocks = [(step[0], (code, place, *step[1:])) for code in chosen for place, step in enumerate(plants[code][1])]
    accepted, closing = frozenset(), 5
    for price in sorted({price for price, _ in blocks if price <= 20}):
        level = [block for own, block in blocks if own == price]
        need = demanded(price) - existing - sum(block[2] for block in accepted)
        if price <= 5 or sum(block[2] for block in level) <= need:
            accepted, closing = accepted | set(level), price
        elif need <= 0:
            break
        else:
            clause, sets = by_permutations(level, need)
            closing = price if len(level) > 1 or clause == "covered" else closing
            return f"{clause}, {'tied' if len(level) > 1 else 'alone'}", closing, [accepted | kept for kept in sets]
    return "vertical", closing, [accepted]


@pytest.mark.parametrize("digit", [4, marginal_blocks.MOST_DIGIT_VALUE])
def test_the_auction_agrees_with_every_permutation(digit, monkeypatch):
    monkeypatch.setattr(marginal_blocks, "MOST_DIGIT_VALUE", digit)
    clauses = Counter()
    for seed in range(600):
        random = Random(seed)
        prices = random.choice([[F("15.05")], [12, 15, 15, 15], [4, 5, 8, 12, 15, 18, 20, 21]])
        sizes = random.choice([range(1, 70), range(10, 60, 10), [20, 21, 22, 23, 70], range(35, 45)])
        plants = {}
        for number, code in enumerate("ABCDE"):
            own = sorted(random.choices(prices, k=1 + (code in "AB" and random.random() < 0.5)))
            rivals = code in "DE" and seed % 2
            times = [number if rivals else random.randrange(5) for _ in own]
            plants[code] = (
                "P" if rivals else code,
                [(p, random.choice(sizes), t) for p, t in zip(own, times, strict=True)],
            )
        existing = random.randint(860, 940)
        offers = [
            offer(
                f"{code}{place}",
                sum(s[1] for s in steps[: place + 1]),
                price,
                plant=code,
                project=project,
                submitted_at=at(time),
            )
            for code, (project, steps) in plants.items()
            for place, (price, _, time) in enumerate(steps)
        ]
        clause, closing, sets = by_the_annex(existing, plants)
        expected = [Counter(block[0] for block in blocks) for blocks in sets]
        result = run(old(existing), *offers, seed=seed)
        won = {winner.plant: int(winner.name[1]) + 1 for winner in result.winners if not winner.is_existing}
        assert (result.closing_usd_mwh, won in expected, result.proven) == (closing, True, True), seed
        clauses[clause] += 1
    assert len(clauses) == 5
    assert min(clauses.values()) >= 5, clauses
