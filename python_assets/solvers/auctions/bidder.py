"""Finds the highest price at which one offer still wins either auction, if the other offers stay as they are."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import ceil, floor

from python_assets.solvers.auctions.offers import Offer, by_project, supply_kwh_day
from python_assets.solvers.auctions.outcome import Auction, Outcome

PLOTTED_PRICES = 24


@dataclass(frozen=True)
class Trial:
    price_usd_mwh: Fraction
    paid_usd_mwh: Fraction | None  # none if it loses
    closing_usd_mwh: Fraction | None
    proven: bool


class Bidder:
    """Runs the auction again with one offer at other prices, which are counted in steps."""

    def __init__(
        self,
        own: Offer,
        offers: Sequence[Offer],
        auction: Auction,
        run: Callable[[Sequence[Offer], Auction], Outcome],
        step_usd_mwh: Fraction,
    ) -> None:
        self._own, self._offers, self._auction, self._run, self._step = own, offers, auction, run, step_usd_mwh
        self._trials: dict[int, Trial] = {}
        ceiling_usd_mwh = auction.demand.opening_usd_mwh
        if own.is_existing:
            ceiling_usd_mwh = min(ceiling_usd_mwh, auction.retirement_usd_mwh)
        self._top = floor(ceiling_usd_mwh / step_usd_mwh)

    def highest_win(self) -> Trial | None:
        """Searches each span between rivals' prices, highest first.

        One bisection would not do: an offer can lose a tie at a rival's price, and yet win at a higher one.
        """
        if self._wins(self._top):
            return self._trials[self._top]
        priced_out = bisect_left(range(self._top), True, key=self._cheaper_offers_meet_demand)
        turns = [self._auction.demand.floor_usd_mwh, *(offer.price_usd_mwh or 0 for offer in self._offers)]
        starts = {start for turn in turns for start in (ceil(turn / self._step), floor(turn / self._step) + 1)}
        end = priced_out
        for start in sorted((start for start in starts | {0} if start < priced_out), reverse=True):
            if self._wins(start):  # within a span, a higher price never helps
                first_loss = bisect_left(range(end), True, lo=start, key=lambda steps: not self._wins(steps))
                self._wins(first_loss)  # for the plot
                return self._trials[first_loss - 1]
            end = start
        return None

    def trials(self) -> list[Trial]:
        """Every price that the search tried, and evenly spaced ones for the plot."""
        for part in range(PLOTTED_PRICES + 1):
            self._wins(self._top * part // PLOTTED_PRICES)
        return [self._trials[steps] for steps in sorted(self._trials)]

    def _wins(self, steps: int) -> bool:
        if steps not in self._trials:
            price = steps * self._step
            outcome = self._run([self._repriced(offer, price) for offer in self._offers], self._auction)
            won = (o for o in outcome.winners if o.plant == self._own.plant and o.kwh_day >= self._own.kwh_day)
            paid = next((outcome.paid_usd_mwh[offer.name] for offer in won), None)
            self._trials[steps] = Trial(price, paid, outcome.closing_usd_mwh, outcome.proven)
        return self._trials[steps].paid_usd_mwh is not None

    def _repriced(self, offer: Offer, price_usd_mwh: Fraction) -> Offer:
        """Moves the bidder's offer to this price, and its plant's other sizes only so that no larger is cheaper."""
        if offer.plant != self._own.plant:
            return offer
        if offer.kwh_day > self._own.kwh_day and offer.reaches(price_usd_mwh):
            return replace(offer, price_usd_mwh=price_usd_mwh)
        if offer is self._own or (offer.kwh_day < self._own.kwh_day and not offer.reaches(price_usd_mwh)):
            return replace(offer, price_usd_mwh=price_usd_mwh)
        return offer

    def _cheaper_offers_meet_demand(self, steps: int) -> bool:
        """Whether the offer surely loses here. Counts only plants with no rival developer and no missed round."""
        price, demand = steps * self._step, self._auction.demand
        silent = {offer.agent for offer in self._offers if offer.missed_round}
        sure = [
            offer
            for project in by_project(self._offers)
            if len({offer.plant for offer in project}) == 1 and project[0].plant != self._own.plant
            for offer in project
            if offer.stays_at(price) and offer.agent not in silent
        ]
        return price > demand.floor_usd_mwh and supply_kwh_day(sure) > demand.kwh_day_at(price)
