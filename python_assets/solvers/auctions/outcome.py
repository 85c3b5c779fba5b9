"""What follows the clearing of either auction, by clock or by sealed bid: special cases, prices and the next CE.

CREG 071/2006 annex 2 §2.4 and annex 10 §3.13; CREG 101 066/2024 art. 37.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from python_assets.errors import InputError
from python_assets.solvers.auctions import special_cases
from python_assets.solvers.auctions.clock_rounds import Round
from python_assets.solvers.auctions.common import Deadline, to_step, usd
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, offer_problems
from python_assets.solvers.auctions.special_cases import Finding, Market


@dataclass(frozen=True)
class Rules:
    retirement_factor: Fraction  # of CE; §1.2.1
    special_price_factor: Fraction  # of CE; §3.13
    competition_margin_share: Fraction  # §3.13 b
    large_agent_share: Fraction  # §3.13 c
    participation_share: Fraction  # §3.13 c
    closing_price_weight: Fraction  # in the next CE; annex 2 §2.4
    band_low_usd_mwh: Fraction | None = None  # art. 30
    band_high_usd_mwh: Fraction | None = None
    prices_by_group: bool = False  # CREG 101 066/2024 art. 37


@dataclass(frozen=True)
class Auction:
    """Everything that is fixed before the offers come in."""

    demand: DemandCurve
    market: Market
    rules: Rules
    seed: int
    deadline: Deadline

    @property
    def retirement_usd_mwh(self) -> Fraction:
        return self.rules.retirement_factor * self.demand.ce_usd_mwh

    @property
    def special_usd_mwh(self) -> Fraction:
        return to_step(self.rules.special_price_factor * self.demand.ce_usd_mwh)


@dataclass(frozen=True)
class Outcome:
    ending: Literal["vertical", "horizontal", "insufficient_supply", "ended_early"]
    offers: Sequence[Offer]  # those that made up supply, with the prices that they had in the end
    winners: Sequence[Offer] = ()
    closing_usd_mwh: Fraction | None = None
    excess_kwh_day: Fraction | None = None  # over demand at the closing price
    proven: bool = True
    rounds: Sequence[Round] = ()
    findings: Sequence[Finding] = ()
    existing_usd_mwh: Fraction | None = None
    new_usd_mwh: Fraction | None = None
    paid_usd_mwh: dict[str, Fraction] = field(default_factory=dict)  # by winning offer

    @property
    def special_cases(self) -> list[str]:
        return [finding.case for finding in self.findings if finding.applies]

    @property
    def pmgpps_usd_mwh(self) -> Fraction | None:
        """The ceiling of the GPPS auction that follows (annex 11 §1 a)."""
        return self.existing_usd_mwh if self.special_cases else self.new_usd_mwh


def check_offers(offers: Sequence[Offer], auction: Auction) -> None:
    problems = list(offer_problems(offers, auction.retirement_usd_mwh))
    if auction.rules.prices_by_group:
        problems += [f"Offer {o.name} has no group, which prices by group need." for o in offers if not o.group]
    low, high = auction.rules.band_low_usd_mwh, auction.rules.band_high_usd_mwh
    if low is not None and high is not None and low > high:
        problems.append(f"The price band's lower limit, {usd(low)}, is above its upper one, {usd(high)}. Swap them.")
    if problems:
        raise InputError(*problems)


def apply_special_cases(
    cleared: Outcome, existing_usd_mwh: Fraction, new_usd_mwh: Fraction, auction: Auction
) -> Outcome:
    """Tests for the special cases, any of which caps the price of existing plants, and pays each winner."""
    offers, demand, market, rules = cleared.offers, auction.demand, auction.market, auction.rules
    findings = [
        special_cases.insufficient_supply(offers, demand),
        special_cases.insufficient_competition(offers, demand, market, rules.competition_margin_share),
        special_cases.insufficient_participation(
            offers, cleared.winners, market, rules.large_agent_share, rules.participation_share
        ),
    ]
    if any(finding.applies for finding in findings):
        existing_usd_mwh = min(existing_usd_mwh, auction.special_usd_mwh)
    return pay_winners(replace(cleared, findings=findings), existing_usd_mwh, new_usd_mwh, rules)


def pay_winners(cleared: Outcome, existing_usd_mwh: Fraction, new_usd_mwh: Fraction, rules: Rules) -> Outcome:
    """Sets each winner's price, after prices by group and the existing plants' price band."""
    by_group = rules.prices_by_group and cleared.closing_usd_mwh is not None
    ceilings = _other_group_prices(cleared.winners) if by_group else {}
    paid = {}
    for offer in cleared.winners:
        price = existing_usd_mwh if offer.is_existing else new_usd_mwh
        price = min(price, ceilings.get(offer.group, price))
        paid[offer.name] = _within_band(price, rules) if offer.is_existing else price
    existing_usd_mwh = _within_band(existing_usd_mwh, rules)
    return replace(cleared, paid_usd_mwh=paid, existing_usd_mwh=existing_usd_mwh, new_usd_mwh=new_usd_mwh)


def next_ce_usd_mwh(outcome: Outcome, auction: Auction) -> Fraction:
    ce = auction.demand.ce_usd_mwh
    if outcome.closing_usd_mwh is None or "insufficient_supply" in outcome.special_cases:
        return ce
    return to_step(ce + auction.rules.closing_price_weight * (outcome.closing_usd_mwh - ce))


def _other_group_prices(winners: Sequence[Offer]) -> dict[str | None, Fraction]:
    """Art. 37: the group without the closing plant is paid its own last accepted offer, if it made any."""
    last: dict[str | None, Fraction] = {}
    for offer in winners:
        if offer.price_usd_mwh is not None:
            last[offer.group] = max(offer.price_usd_mwh, last.get(offer.group, offer.price_usd_mwh))
    return {group: price for group, price in last.items() if price < max(last.values())}


def _within_band(price_usd_mwh: Fraction, rules: Rules) -> Fraction:
    if rules.band_high_usd_mwh is not None:
        price_usd_mwh = min(price_usd_mwh, rules.band_high_usd_mwh)
    if rules.band_low_usd_mwh is not None:
        price_usd_mwh = max(price_usd_mwh, rules.band_low_usd_mwh)
    return price_usd_mwh
