"""Where the clock's supply meets demand, and who is assigned there (CREG 071/2006 annex 10 §3.12.1, §3.12.2)."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import Literal

from python_assets.sequences import grouped
from python_assets.solvers.auctions.common import Deadline, draw, to_step
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.least_excess import Block, least_excess
from python_assets.solvers.auctions.offers import (
    Offer,
    by_project,
    largest_of_each_project,
    preferred_offer,
    supply_kwh_day,
)


@dataclass(frozen=True)
class Crossing:
    price_usd_mwh: Fraction
    segment: Literal["vertical", "horizontal"]
    staying: tuple[Offer, ...]
    withdrawing: tuple[Offer, ...] = ()  # at the closing price itself


def find_crossing(offers: Sequence[Offer], demand: DemandCurve) -> Crossing:
    """Lowers the price through the offers' exits until supply no longer exceeds demand."""
    entered = [offer for offer in offers if offer.reaches(demand.opening_usd_mwh)]
    exits = {offer.price_usd_mwh for offer in entered if offer.price_usd_mwh is not None}
    prices = sorted((price for price in exits if price >= demand.floor_usd_mwh), reverse=True)

    def staying_at(price: Fraction) -> tuple[Offer, ...]:
        return tuple(offer for offer in entered if offer.stays_at(price))

    passed = bisect_left(prices, True, key=lambda price: supply_kwh_day(staying_at(price)) <= demand.kwh_day_at(price))
    present = staying_at(prices[passed - 1]) if passed else tuple(entered)
    if passed < len(prices):
        price = prices[passed]
        if (excess := supply_kwh_day(present) - demand.kwh_day_at(price)) >= 0:
            # Even with no excess, an offer that withdraws at this price is assigned only if demand needs it.
            withdrawing = tuple(offer for offer in present if not offer.stays_at(price))
            return Crossing(price, "horizontal" if excess else "vertical", staying_at(price), withdrawing)
    return Crossing(to_step(demand.price_at(supply_kwh_day(present))), "vertical", present)


def choose_winners(crossing: Crossing, demand: DemandCurve, seed: int, deadline: Deadline) -> tuple[list[Offer], bool]:
    """Returns the winning offer of each project, and whether the search for the least excess finished."""
    if not crossing.withdrawing:
        return largest_of_each_project(crossing.staying, seed), True

    withdrawing = {offer.name: offer for offer in crossing.withdrawing}
    projects = []
    for project in by_project(crossing.staying + crossing.withdrawing):
        kept_kwh_day = supply_kwh_day(offer for offer in project if offer.name not in withdrawing)
        sizes = grouped((offer for offer in project if offer.kwh_day > kept_kwh_day), lambda offer: offer.kwh_day)
        if larger := [preferred_offer(same_size, seed) for same_size in sizes.values()]:
            blocks = (Block(o.name, o.kwh_day - kept_kwh_day, (o.online_day, draw(seed, o.name))) for o in larger)
            projects.append(list(blocks))
    need_kwh_day = ceil(demand.kwh_day_at(crossing.price_usd_mwh)) - supply_kwh_day(crossing.staying)
    combination = least_excess(projects, need_kwh_day, deadline)
    recalled = [withdrawing[block.name] for block in combination.blocks]
    return largest_of_each_project([*crossing.staying, *recalled], seed), combination.proven
