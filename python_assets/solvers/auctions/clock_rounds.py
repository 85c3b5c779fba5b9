"""The clock's rounds (CREG 071/2006 annex 10 §3.7, §3.9, §3.11)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from python_assets.errors import InputError
from python_assets.solvers.auctions.common import to_step, usd
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.offers import Offer, supply_kwh_day

EXCESS_DECIMALS = 3  # §3.11 f


@dataclass(frozen=True)
class Round:
    number: int
    opening_usd_mwh: Fraction
    closing_usd_mwh: Fraction
    supply_kwh_day: int
    demand_kwh_day: Fraction

    @property
    def excess_kwh_day(self) -> Fraction:
        return round(self.supply_kwh_day - self.demand_kwh_day, EXCESS_DECIMALS)


def even_closing_prices(demand: DemandCurve, rounds: int) -> list[Fraction]:
    step = (demand.opening_usd_mwh - demand.floor_usd_mwh) / rounds
    closings = {to_step(demand.opening_usd_mwh - step * number) for number in range(1, rounds)}
    return sorted((p for p in closings if demand.floor_usd_mwh < p < demand.opening_usd_mwh), reverse=True)


def clock_prices(closings_usd_mwh: Sequence[Fraction], demand: DemandCurve) -> list[Fraction]:
    """The opening price and each round's closing price. A last round runs on to the floor."""
    prices = [demand.opening_usd_mwh, *closings_usd_mwh]
    for number, (opening, closing) in enumerate(pairwise(prices), 1):
        if not demand.floor_usd_mwh <= closing < opening:
            raise InputError(
                f"Round {number} closes at {usd(closing)}. It must close below its opening price, {usd(opening)} "
                f"(annex 10 §3.11 e), and no lower than the floor, {usd(demand.floor_usd_mwh)}."
            )
    return prices if prices[-1] == demand.floor_usd_mwh else [*prices, demand.floor_usd_mwh]


def withdraw_silent_bidders(offers: Sequence[Offer], prices: Sequence[Fraction]) -> list[Offer]:
    """A bidder that sends nothing admissible in a round withdraws at that round's opening price (§3.7)."""
    missed: dict[str, int] = {}
    for offer in offers:
        if offer.missed_round is not None:
            if not 1 <= offer.missed_round < len(prices):
                raise InputError(
                    f"Offer {offer.name} misses round {offer.missed_round}, but the rounds are 1 to {len(prices) - 1}."
                )
            missed[offer.agent] = min(offer.missed_round, missed.get(offer.agent, offer.missed_round))
    openings = {agent: prices[number - 1] for agent, number in missed.items()}
    return [
        replace(offer, price_usd_mwh=openings[offer.agent])
        if offer.agent in openings and not offer.is_existing and offer.stays_at(openings[offer.agent])
        else offer
        for offer in offers
    ]


def run_rounds(offers: Sequence[Offer], demand: DemandCurve, prices: Sequence[Fraction]) -> list[Round]:
    rounds = []
    for number, (opening, closing) in enumerate(pairwise(prices), 1):
        supply = supply_kwh_day(offer for offer in offers if offer.stays_at(closing))
        rounds.append(Round(number, opening, closing, supply, demand.kwh_day_at(closing)))
        if rounds[-1].excess_kwh_day <= 0:
            break
    return rounds
