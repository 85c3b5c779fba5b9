"""Each auction against the enumeration of every outcome, on small seeded cases."""

from collections import Counter
from datetime import date
from fractions import Fraction as F
from itertools import product
from operator import attrgetter
from random import Random

import pytest

from python_assets.solvers.auctions import least_excess
from python_assets.solvers.auctions.bid_totals import Bid
from python_assets.solvers.auctions.clock_crossing import choose_winners, find_crossing
from python_assets.solvers.auctions.common import Deadline, draw
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.gpps import GppsOffer, run_gpps
from python_assets.solvers.auctions.offers import Offer
from python_assets.solvers.auctions.pro_rata import Declaration, share_pro_rata
from python_assets.solvers.auctions.reconfiguration import buy, sell

DEMAND = DemandCurve(10, 20, 30, F(10), F(20), F(5))


def demanded(price):
    return 30 - price if price >= 10 else min(30, 40 - 2 * price)


def seeded(count):
    return ((seed, Random(seed)) for seed in range(count))


def test_pro_rata_is_the_nearest_sharing_in_whole_kwh():
    for seed, random in seeded(60):
        enficc = [random.randint(1, 7) for _ in range(3)]
        declarations = [Declaration(f"P{index}", kwh_day + index, index) for index, kwh_day in enumerate(enficc)]
        needed = random.randint(0, 20)
        shares = share_pro_rata(declarations, needed + 3 + 2, 2, seed).assigned_kwh_day
        total = min(needed, sum(enficc))
        errors = {
            sharing: sum((share - F(total * own, sum(enficc))) ** 2 for share, own in zip(sharing, enficc, strict=True))
            for sharing in product(*(range(own + 1) for own in enficc))
            if sum(sharing) == total
        }
        assert errors[tuple(shares.values())] == min(errors.values()), seed


@pytest.mark.parametrize("table_rows", [4, least_excess.TABLE_ROWS])
def test_the_clock_closes_where_ticking_down_does(table_rows, monkeypatch):
    monkeypatch.setattr(least_excess, "TABLE_ROWS", table_rows)
    segments = Counter()
    for seed, random in seeded(250):
        projects = [
            [
                Offer(
                    f"{project}{rival}",
                    f"{project}{rival}",
                    "AGENT",
                    "new",
                    kwh_day,
                    random.choice([None, F(4), F(5), F(8), F(12), F(12), F(12), F(20)]),
                    project,
                    date(2027, 1, random.randint(1, 3)),
                )
                for rival, kwh_day in enumerate(random.sample(range(1, 10), random.randint(1, 2)))
            ]
            for project in "ABCDEF"
        ]

        def still_in(price, projects=projects):
            return [[each for each in rivals if (each.price_usd_mwh or 0) < price] for rivals in projects]

        def kept(price):
            return [max(rivals, key=attrgetter("kwh_day"), default=None) for rivals in still_in(price)]

        def energy(chosen):
            return sum(each.kwh_day for each in chosen if each)

        ticks = (F(tick, 2) for tick in range(40, 9, -1))  # whole kWh cross this demand at half dollars
        price = next((tick for tick in ticks if energy(kept(tick)) <= demanded(tick)), F(5))
        choices = [
            [base, *(each for each in rivals if each.price_usd_mwh == price and each.kwh_day > energy([base]))]
            for base, rivals in zip(kept(price), projects, strict=True)
        ]

        def rank(chosen, price=price):
            recalled = [each for each in chosen if each and each.price_usd_mwh == price]
            return energy(chosen), sum(each.online_on.toordinal() for each in recalled)

        everything = rank(
            [rivals[0] if len(rivals) == 1 else max(rivals[1:], key=lambda e: e.kwh_day) for rivals in choices]
        )
        covering = [rank(chosen) for chosen in product(*choices) if energy(chosen) >= demanded(price)]

        crossing = find_crossing([each for rivals in projects for each in rivals], DEMAND)
        winners, proven = choose_winners(crossing, DEMAND, seed, Deadline(60))
        assert (crossing.price_usd_mwh, rank(winners), proven) == (price, min(covering, default=everything), True), seed
        assert len({each.project for each in winners}) == len(winners)
        segments[crossing.segment] += 1
    assert min(segments["vertical"], segments["horizontal"]) > 50


def sealed_bids(random, prices):
    sizes = [random.randint(1, 9) for _ in range(6)]
    return [
        Bid(f"B{index}", "P", F(random.choice(prices)), size, max(0, size - random.choice([0, 0, 0, 1, 3])))
        for index, size in enumerate(sizes)
    ]


def outcomes(bids):
    return product(*({0, *range(bid.min_kwh_day, bid.kwh_day + 1)} for bid in bids))


def lowest_accepted(bids, outcome):
    return min((bid.price_usd_mwh for bid, kwh_day in zip(bids, outcome, strict=True) if kwh_day), default=0)


def test_the_sale_finds_the_most_value_or_the_least_gap():
    differing = 0
    for seed, random in seeded(150):
        bids = sorted(sealed_bids(random, [1, 2, 5, 5, 6, 9]), key=lambda b: (-b.price_usd_mwh, draw(seed, b.name)))
        surplus = random.randint(1, 30)
        values = {
            outcome: sum(int(bid.price_usd_mwh) * kwh_day for bid, kwh_day in zip(bids, outcome, strict=True))
            for outcome in outcomes(bids)
            if sum(outcome) <= surplus
        }
        found = {}
        for objective in ("value", "gap"):
            award = sell(random.sample(bids, len(bids)), surplus, F(0), objective, seed, Deadline(60))
            found[objective] = tuple(award.kwh_day.get(bid.name, 0) for bid in bids)
            assert (award.price_usd_mwh or 0, award.proven) == (lowest_accepted(bids, found[objective]), True)
        assert values[found["value"]] == max(values.values()), seed
        assert found["gap"] == max((sum(each), lowest_accepted(bids, each), each) for each in values)[2], seed
        differing += found["value"] != found["gap"]
    assert differing > 10


def test_the_purchase_leaves_the_least_difference_at_the_crossing():
    for seed, random in seeded(200):
        bids = sorted(
            sealed_bids(random, [4, 9, 12, 12, 12, 17, 21]), key=lambda b: (b.price_usd_mwh, draw(seed, b.name))
        )
        prices = [bid.price_usd_mwh for bid in bids]
        beyond = (p for p in prices if sum(bid.kwh_day for bid in bids if bid.price_usd_mwh <= p) > demanded(p))
        margin = min(next(beyond, 20), 20)
        in_merit_order = [
            outcome
            for outcome in outcomes(bids)
            if all(
                bid.price_usd_mwh == margin or kwh_day == bid.kwh_day * (bid.price_usd_mwh < margin)
                for bid, kwh_day in zip(bids, outcome, strict=True)
            )
        ]
        best = max(in_merit_order, key=lambda outcome: (-abs(sum(outcome) - demanded(margin)), sum(outcome), outcome))

        award = buy(random.sample(bids, len(bids)), DEMAND, seed, Deadline(60))
        assert tuple(award.kwh_day.get(bid.name, 0) for bid in bids) == best, seed
        assert award.price_usd_mwh == max((p for p, kwh_day in zip(prices, best, strict=True) if kwh_day), default=None)


def test_gpps_finds_the_least_cost():
    room, auctions = {2030: 4, 2031: 3}, 0
    for seed, random in seeded(60):
        offers = []
        for index, price in enumerate(random.sample(range(1, 11), 3)):
            sizes = {year: random.randint(1, 3) for year in room}
            offers.append(GppsOffer(f"P{index}", F(price), sizes, random.randint(0, sum(sizes.values())), 9))
        factor = random.choice([F(5), F(3, 2)])
        choices = [
            [pair for pair in product(*(range(s + 1) for s in o.kwh_day.values())) if not 0 < sum(pair) < o.min_kwh_day]
            for o in offers
        ]
        costs = {
            outcome: sum(o.price_usd_mwh * sum(pair) for o, pair in zip(offers, outcome, strict=True))
            + factor * 10 * (7 - sum(map(sum, outcome)))
            for outcome in product(*choices)
            if all(sum(pair[index] for pair in outcome) <= most for index, most in enumerate(room.values()))
        }

        [result] = run_gpps(offers, room, F(10), factor, seed, Deadline(60))
        found = tuple(tuple(result.kwh_day.get((o.plant, year), 0) for year in room) for o in offers)
        assert (costs[found], result.proven) == (min(costs.values()), True), seed
        auctions += result.method == "auction"
    assert auctions > 50
