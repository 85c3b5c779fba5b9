"""Offers in the clock and sealed-bid auctions, and their rules (CREG 071/2006 annex 10, numbered as in 2008)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from fractions import Fraction
from itertools import pairwise
from typing import Literal

from python_assets.sequences import grouped
from python_assets.solvers.auctions.common import draw, usd


@dataclass(frozen=True)
class Offer:
    """One size at which a plant would take an obligation. A plant's offers are alternatives, not additions."""

    name: str
    plant: str
    agent: str
    category: Literal["existing", "works", "new"]  # existing: §3.6.1. works: §3.6.2, sized with the works done
    kwh_day: int
    price_usd_mwh: Fraction | None = None  # exit price or sealed bid; for an existing plant, a temporary retirement
    project: str | None = None  # plants of one project exclude each other
    online_on: date | None = None
    study_bid_usd: Fraction = Fraction(0)  # §3.15.2 iii
    group: str | None = None  # CREG 101 066/2024 art. 2
    missed_round: int | None = None  # §3.7
    submitted_at: datetime | None = None  # of a sealed bid

    @property
    def is_existing(self) -> bool:
        return self.category == "existing"

    @property
    def online_day(self) -> int:
        return self.online_on.toordinal() if self.online_on else 0

    def stays_at(self, price_usd_mwh: Fraction) -> bool:
        return self.price_usd_mwh is None or self.price_usd_mwh < price_usd_mwh

    def reaches(self, price_usd_mwh: Fraction) -> bool:
        """Whether it is still in when the clock arrives at this price, if only to withdraw there."""
        return self.price_usd_mwh is None or self.price_usd_mwh <= price_usd_mwh


def by_project(offers: Iterable[Offer]) -> list[list[Offer]]:
    return list(grouped(offers, lambda offer: (offer.project, None if offer.project else offer.plant)).values())


def supply_kwh_day(offers: Iterable[Offer]) -> int:
    """Only each project's largest offer counts (§3.15.2 i)."""
    return sum(max(offer.kwh_day for offer in project) for project in by_project(offers))


def largest_of_each_project(offers: Sequence[Offer], seed: int) -> list[Offer]:
    return sorted((preferred_offer(project, seed) for project in by_project(offers)), key=lambda offer: offer.name)


def preferred_offer(rivals: Sequence[Offer], seed: int) -> Offer:
    """§3.15.2: the largest, then the highest bid for the project's study, then the earliest in operation."""
    return min(rivals, key=lambda o: (-o.kwh_day, -o.study_bid_usd, o.online_day, draw(seed, o.name)))


def offer_problems(offers: Sequence[Offer], retirement_usd_mwh: Fraction) -> Iterator[str]:
    for offer in offers:
        if offer.is_existing and not offer.reaches(retirement_usd_mwh):
            yield (
                f"Offer {offer.name}: an existing plant may retire only at {usd(retirement_usd_mwh)} or less "
                "(annex 10 §1.2.1). Lower its price, or leave it empty."
            )
        if offer.is_existing and offer.missed_round:
            yield (
                f"Offer {offer.name}: an existing plant does not bid (annex 10 §3.6.1), so it cannot miss a "
                "round. Leave missed_round empty."
            )
        if offer.is_existing and offer.project:
            yield (
                f"Offer {offer.name}: an existing plant excludes no other. If its works do, offer the energy that they "
                "add under a plant code of their own, and name the project there."
            )
    for plant, sizes in grouped(offers, lambda offer: offer.plant).items():
        for smaller, larger in pairwise(sorted(sizes, key=lambda offer: (offer.kwh_day, offer.name))):
            if problem := _conflict(smaller, larger):
                yield f"Offers {smaller.name} and {larger.name} of plant {plant} {problem}"


def _conflict(smaller: Offer, larger: Offer) -> str | None:
    if (smaller.agent, smaller.group) != (larger.agent, larger.group):
        return "differ in agent or group. Give each developer a plant code of its own."
    if smaller.project != larger.project:
        return "differ in project. All of a plant's offers must name the same one."
    if smaller.kwh_day == larger.kwh_day:
        return "are the same size. Each offer is the plant's whole size at its price: give totals, not increments."
    if (smaller.category == "new") != (larger.category == "new"):
        return "make it both new and already built. Use the category works for an addition to an existing plant."
    if larger.is_existing and not smaller.is_existing:
        return "make it smaller with its works than without. Give the size with works as a total."
    if smaller.price_usd_mwh is not None and larger.stays_at(smaller.price_usd_mwh):
        return (
            f"break the activity rule: below {usd(smaller.price_usd_mwh)} its energy would rise from "
            f"{smaller.kwh_day:,} to {larger.kwh_day:,} kWh/day. The larger size may not be the cheaper."
        )
    return None
