"""The descending clock auction (CREG 071/2006 annex 10 §3, as of 2008)."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from python_assets.sequences import grouped
from python_assets.solvers.auctions.clock_crossing import choose_winners, find_crossing
from python_assets.solvers.auctions.clock_rounds import clock_prices, run_rounds, withdraw_silent_bidders
from python_assets.solvers.auctions.offers import Offer, largest_of_each_project, supply_kwh_day
from python_assets.solvers.auctions.outcome import Auction, Outcome, apply_special_cases, check_offers, pay_winners
from python_assets.solvers.auctions.special_cases import insufficient_supply


def run_clock(offers: Sequence[Offer], auction: Auction, round_closings_usd_mwh: Sequence[Fraction]) -> Outcome:
    check_offers(offers, auction)
    demand = auction.demand
    prices = clock_prices(round_closings_usd_mwh, demand)
    admitted = [offer for offer in withdraw_silent_bidders(offers, prices) if offer.reaches(demand.opening_usd_mwh)]
    silent_at_first = {offer.agent for offer in offers if offer.missed_round == 1}
    if all(offer.is_existing or offer.agent in silent_at_first for offer in admitted):  # §3.4
        return Outcome("ended_early", admitted)

    if (shortage := insufficient_supply(admitted, demand)).applies:
        everyone = largest_of_each_project(admitted, auction.seed)
        cleared = Outcome("insufficient_supply", admitted, everyone, findings=[shortage])
        return pay_winners(cleared, auction.special_usd_mwh, demand.opening_usd_mwh, auction.rules)

    crossing = find_crossing(admitted, demand)
    winners, proven = choose_winners(crossing, demand, auction.seed, auction.deadline)
    price = crossing.price_usd_mwh
    on_the_curve = crossing.segment == "vertical" and supply_kwh_day(winners) <= demand.m2_kwh_day
    excess = Fraction(0) if on_the_curve else supply_kwh_day(winners) - demand.kwh_day_at(price)  # §3.9
    cleared = Outcome(crossing.segment, admitted, winners, price, excess, proven, run_rounds(admitted, demand, prices))
    # §3.12.3: a retirement cannot raise the price of existing plants, and new ones are paid as if it had happened.
    existing_usd_mwh = find_crossing(_as_if_none_retired(admitted), demand).price_usd_mwh
    new_usd_mwh = find_crossing(_as_if_all_retired(admitted), demand).price_usd_mwh
    return apply_special_cases(cleared, existing_usd_mwh, new_usd_mwh, auction)


def _as_if_none_retired(offers: Sequence[Offer]) -> list[Offer]:
    return [replace(offer, price_usd_mwh=None) if offer.is_existing else offer for offer in offers]


def _as_if_all_retired(offers: Sequence[Offer]) -> list[Offer]:
    left = []
    for sizes in grouped(offers, lambda offer: offer.plant).values():
        existing = [offer for offer in sizes if offer.is_existing]
        lasting = [offer for offer in existing if offer.price_usd_mwh is None]
        retired_kwh_day = supply_kwh_day(existing) - supply_kwh_day(lasting)
        left += lasting + [replace(o, kwh_day=o.kwh_day - retired_kwh_day) for o in sizes if not o.is_existing]
    return left
