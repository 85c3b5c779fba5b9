"""The descending clock auction (CREG 071/2006 annex 2 §2.4 and annex 10 §3; CREG 101 066/2024 art. 37)."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from python_assets.errors import InputError
from python_assets.sequences import grouped
from python_assets.solvers.auctions import special_cases
from python_assets.solvers.auctions.crossing import choose_winners, find_crossing, largest_of_each_project
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, offer_problems, supply_kwh_day
from python_assets.solvers.auctions.rounds import Round, clock_prices, run_rounds, withdraw_silent_bidders
from python_assets.solvers.auctions.search import Deadline, to_step, usd
from python_assets.solvers.auctions.special_cases import Finding, Market


@dataclass(frozen=True)
class ClockRules:
    retirement_factor: Fraction  # of CE; §1.2.1
    special_price_factor: Fraction  # of CE; §3.13
    competition_margin_share: Fraction  # §3.13 b
    large_agent_share: Fraction  # §3.13 c
    participation_share: Fraction  # §3.13 c
    closing_price_weight: Fraction  # in the next CE; annex 2 §2.4
    band_low_usd_mwh: Fraction | None = None  # §3.14
    band_high_usd_mwh: Fraction | None = None
    prices_by_group: bool = False  # CREG 101 066/2024 art. 37


@dataclass(frozen=True)
class ClockResult:
    outcome: Literal["vertical", "horizontal", "insufficient_supply", "ended_early"]
    offers: Sequence[Offer]  # those admitted, with the exit prices that they had in the end
    next_ce_usd_mwh: Fraction
    winners: Sequence[Offer] = ()
    paid_usd_mwh: dict[str, Fraction] = field(default_factory=dict)  # by winning offer
    closing_usd_mwh: Fraction | None = None
    existing_usd_mwh: Fraction | None = None
    new_usd_mwh: Fraction | None = None
    findings: Sequence[Finding] = ()
    rounds: Sequence[Round] = ()
    proven: bool = True

    @property
    def special_cases(self) -> list[str]:
        return [finding.case for finding in self.findings if finding.applies]

    @property
    def pmgpps_usd_mwh(self) -> Fraction | None:
        """The ceiling of the GPPS auction that follows (annex 11 §1 a)."""
        return self.existing_usd_mwh if self.special_cases else self.new_usd_mwh


def run_clock(
    offers: Sequence[Offer],
    demand: DemandCurve,
    market: Market,
    rules: ClockRules,
    round_closings_usd_mwh: Sequence[Fraction],
    seed: int,
    deadline: Deadline,
) -> ClockResult:
    _check(offers, demand, rules)
    prices = clock_prices(round_closings_usd_mwh, demand)
    admitted = [offer for offer in withdraw_silent_bidders(offers, prices) if offer.reaches(demand.opening_usd_mwh)]
    ce = demand.ce_usd_mwh
    if all(offer.is_existing for offer in admitted):  # §3.4
        return ClockResult("ended_early", admitted, next_ce_usd_mwh=ce)

    special_usd_mwh = to_step(rules.special_price_factor * ce)
    findings = [special_cases.insufficient_supply(admitted, demand)]
    if findings[0].applies:
        winners = largest_of_each_project(admitted, seed)
        result = ClockResult("insufficient_supply", admitted, ce, winners, findings=findings)
        return _priced(result, special_usd_mwh, demand.opening_usd_mwh, {}, rules)

    crossing = find_crossing(admitted, demand)
    winners, proven = choose_winners(crossing, demand, seed, deadline)
    findings += [
        special_cases.insufficient_competition(admitted, demand, market, rules.competition_margin_share),
        special_cases.insufficient_participation(
            admitted, winners, market, rules.large_agent_share, rules.participation_share
        ),
    ]
    result = ClockResult(
        crossing.segment,
        admitted,
        next_ce_usd_mwh=to_step(ce + rules.closing_price_weight * (crossing.price_usd_mwh - ce)),
        winners=winners,
        closing_usd_mwh=crossing.price_usd_mwh,
        findings=findings,
        rounds=run_rounds(admitted, demand, prices),
        proven=proven,
    )
    # §3.12.3: a retirement cannot raise the price of existing plants, and new ones are paid as if it had happened.
    existing_usd_mwh = find_crossing(_as_if_none_retired(admitted), demand).price_usd_mwh
    new_usd_mwh = find_crossing(_as_if_all_retired(admitted), demand).price_usd_mwh
    if result.special_cases:
        existing_usd_mwh = min(existing_usd_mwh, special_usd_mwh)
    ceilings = _other_group_prices(winners) if rules.prices_by_group else {}
    return _priced(result, existing_usd_mwh, new_usd_mwh, ceilings, rules)


def _check(offers: Sequence[Offer], demand: DemandCurve, rules: ClockRules) -> None:
    problems = list(offer_problems(offers, rules.retirement_factor * demand.ce_usd_mwh))
    if rules.prices_by_group:
        problems += [f"Offer {o.name} has no group, which prices by group need." for o in offers if not o.group]
    low, high = rules.band_low_usd_mwh, rules.band_high_usd_mwh
    if low is not None and high is not None and low > high:
        problems.append(f"The price band's lower limit, {usd(low)}, is above its upper one, {usd(high)}. Swap them.")
    if problems:
        raise InputError(*problems)


def _as_if_none_retired(offers: Sequence[Offer]) -> list[Offer]:
    return [replace(offer, exit_usd_mwh=None) if offer.is_existing else offer for offer in offers]


def _as_if_all_retired(offers: Sequence[Offer]) -> list[Offer]:
    left = []
    for sizes in grouped(offers, lambda offer: offer.plant).values():
        existing = [offer for offer in sizes if offer.is_existing]
        lasting = [offer for offer in existing if offer.exit_usd_mwh is None]
        retired_kwh_day = supply_kwh_day(existing) - supply_kwh_day(lasting)
        left += lasting + [replace(o, kwh_day=o.kwh_day - retired_kwh_day) for o in sizes if not o.is_existing]
    return left


def _other_group_prices(winners: Sequence[Offer]) -> dict[str | None, Fraction]:
    """Art. 37: the group without the closing plant is paid its own last accepted offer, if it made any."""
    last: dict[str | None, Fraction] = {}
    for offer in winners:
        if offer.exit_usd_mwh is not None:
            last[offer.group] = max(offer.exit_usd_mwh, last.get(offer.group, offer.exit_usd_mwh))
    return {group: price for group, price in last.items() if price < max(last.values())}


def _priced(
    result: ClockResult, existing: Fraction, new: Fraction, ceilings: dict[str | None, Fraction], rules: ClockRules
) -> ClockResult:
    paid = {}
    for offer in result.winners:
        price = existing if offer.is_existing else new
        price = min(price, ceilings.get(offer.group, price))
        paid[offer.name] = _within_band(price, rules) if offer.is_existing else price
    return replace(result, paid_usd_mwh=paid, existing_usd_mwh=_within_band(existing, rules), new_usd_mwh=new)


def _within_band(price_usd_mwh: Fraction, rules: ClockRules) -> Fraction:
    if rules.band_high_usd_mwh is not None:
        price_usd_mwh = min(price_usd_mwh, rules.band_high_usd_mwh)
    if rules.band_low_usd_mwh is not None:
        price_usd_mwh = max(price_usd_mwh, rules.band_low_usd_mwh)
    return price_usd_mwh
