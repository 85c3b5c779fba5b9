"""The sealed-bid auction (CREG 071/2006 annex 10 §3.7 to §3.14, as CREG 002/2019 worded it)."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from typing import Any, Literal

from python_assets.errors import InputError
from python_assets.solvers.auctions.common import draw
from python_assets.solvers.auctions.marginal_blocks import Marginal, choose_marginal
from python_assets.solvers.auctions.offers import Offer, by_project, largest_of_each_project, supply_kwh_day
from python_assets.solvers.auctions.outcome import Auction, Outcome, apply_special_cases, check_offers


def run_sealed_bid(offers: Sequence[Offer], auction: Auction, most_excess_share: Fraction) -> Outcome:
    check_offers(offers, auction)
    if unpriced := [offer.name for offer in offers if offer.price_usd_mwh is None and not offer.is_existing]:
        fault = "has no price_usd_mwh, which new plants and works must give (annex 10 §3.7). Fill it in."
        raise InputError(*(f"Offer {name} {fault}" for name in unpriced))
    demand = auction.demand
    # An existing plant that bids 0 reports no retirement: it takes any price.
    offers = [replace(o, price_usd_mwh=None) if o.is_existing and not o.price_usd_mwh else o for o in offers]
    chosen = (offer for project in by_project(offers) for offer in _chosen_developer(project, auction.seed))
    admitted = [offer for offer in chosen if offer.reaches(demand.opening_usd_mwh)]  # §3.10
    if all(offer.is_existing for offer in offers):  # §3.11
        return Outcome("ended_early", admitted)

    accepted = [offer for offer in admitted if offer.price_usd_mwh is None]
    sizes = {offer.plant: offer.kwh_day for offer in sorted(accepted, key=lambda offer: offer.kwh_day)}
    closing, proven = demand.floor_usd_mwh, True  # the floor stands only if no offer with a price is accepted
    segment: Literal["vertical", "horizontal"] = "vertical"
    for price in sorted({offer.price_usd_mwh for offer in admitted if offer.price_usd_mwh is not None}):
        level = sorted((offer for offer in admitted if offer.price_usd_mwh == price), key=lambda offer: offer.kwh_day)
        need_kwh_day = demand.kwh_day_at(price) - sum(sizes.values())
        blocks = []
        for offer in level:
            blocks.append(Marginal(offer, offer.kwh_day - sizes.get(offer.plant, 0)))
            sizes[offer.plant] = offer.kwh_day
        # At the floor price, demand is unlimited (§3.2).
        if price <= demand.floor_usd_mwh or sum(block.kwh_day for block in blocks) <= need_kwh_day:
            accepted, closing = accepted + level, price
            continue
        if need_kwh_day > 0:  # §3.12.2; otherwise demand passes between two prices (§3.12.1)
            taken, proven = choose_marginal(blocks, need_kwh_day, most_excess_share, auction.seed, auction.deadline)
            accepted, segment = accepted + taken, "horizontal"
            if taken or len(blocks) > 1:  # §3.12.2 a ii.ii, and b iv
                closing = price
        break

    excess = supply_kwh_day(accepted) - demand.kwh_day_at(closing)
    cleared = Outcome(segment, admitted, largest_of_each_project(accepted, auction.seed), closing, excess, proven)
    return apply_special_cases(cleared, closing, closing, auction)


def _chosen_developer(project: Sequence[Offer], seed: int) -> list[Offer]:
    """§3.14.2: the cheapest, then the largest, then the highest bid for the study, then the first to come in."""

    def rank(offer: Offer) -> tuple[Any, ...]:
        price, arrival = offer.price_usd_mwh or 0, offer.submitted_at or datetime.max
        return price, -offer.kwh_day, -offer.study_bid_usd, arrival, draw(seed, offer.name)

    chosen = min(project, key=rank).plant
    return [offer for offer in project if offer.plant == chosen]
