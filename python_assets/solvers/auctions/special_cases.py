"""The three tests that make an auction special (CREG 071/2006 annex 10 §3.13)."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from python_assets.sequences import grouped
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, supply_kwh_day


@dataclass(frozen=True)
class Market:
    """What the tests need to know beyond the offers."""

    gross_target_kwh_day: int  # before earlier obligations and contracted small plants are taken off
    ndc_contracted_kwh_day: int
    committed_kwh_day: Mapping[str, int]  # by agent: existing ENFICC that is not on offer


@dataclass(frozen=True)
class Finding:
    case: str
    applies: bool
    reason: str


def insufficient_supply(offers: Sequence[Offer], demand: DemandCurve) -> Finding:
    supply = supply_kwh_day(offers)
    reason = f"Opening supply is {supply:,} kWh/day, against a net target of {demand.target_kwh_day:,}."
    return Finding("insufficient_supply", supply < demand.target_kwh_day, reason)


def insufficient_competition(
    offers: Sequence[Offer], demand: DemandCurve, market: Market, margin_share: Fraction
) -> Finding:
    never_retiring = (offer for offer in offers if offer.is_existing and offer.price_usd_mwh is None)
    existing = supply_kwh_day(never_retiring) + market.ndc_contracted_kwh_day
    margin = supply_kwh_day(offers) - demand.target_kwh_day
    least_margin = margin_share * market.gross_target_kwh_day
    pivotal = [
        agent
        for agent in sorted({offer.agent for offer in offers if offer.category == "new"})
        if supply_kwh_day(o for o in offers if (o.agent, o.category) != (agent, "new")) < demand.m1_kwh_day
    ]
    reason = (
        f"Existing energy that does not retire is {existing:,} kWh/day, against a net M1 of {demand.m1_kwh_day:,}. "
        f"Opening supply exceeds the net target by {margin:,}, against a least margin of {float(least_margin):,.2f}. "
        f"Pivotal agents: {', '.join(pivotal) or 'none'}."
    )
    applies = existing < demand.m1_kwh_day and (margin < least_margin or bool(pivotal))
    return Finding("insufficient_competition", applies, reason)


def insufficient_participation(
    offers: Sequence[Offer], winners: Sequence[Offer], market: Market, large_share: Fraction, limit_share: Fraction
) -> Finding:
    held = Counter(market.committed_kwh_day)
    for agent, existing in grouped((offer for offer in offers if offer.is_existing), lambda o: o.agent).items():
        held[agent] += supply_kwh_day(existing)
    large = sorted(agent for agent, kwh_day in held.items() if kwh_day >= large_share * market.gross_target_kwh_day)
    entrants = [offer for offer in winners if not offer.is_existing]
    assigned = supply_kwh_day(entrants)
    to_large = supply_kwh_day(offer for offer in entrants if offer.agent in large)
    reason = (
        f"Large agents ({', '.join(large) or 'none'}) take {to_large:,} of the {assigned:,} kWh/day assigned to new "
        "plants and works."
    )
    return Finding("insufficient_participation", assigned > 0 and to_large >= limit_share * assigned, reason)
