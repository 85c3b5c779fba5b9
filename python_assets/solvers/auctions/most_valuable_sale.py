"""The sale of greatest value (2016 paper eqs. 15-17), by branch and bound in whole numbers.

Bids at one price are one variable, whose possible totals are known exactly. Ties therefore cause no branching, which
is what makes them slow for a general mixed-integer solver.
"""

from collections.abc import Sequence
from functools import cached_property

from python_assets.solvers.auctions.bid_totals import Bid, Totals, serve_in_order, serve_what_fits
from python_assets.solvers.auctions.common import Deadline, OutOfTime, in_steps


class _Level:
    def __init__(self, bids: Sequence[Bid], limit_kwh_day: int, deadline: Deadline) -> None:
        self.bids = bids
        self.price = in_steps(bids[0].price_usd_mwh)
        self.kwh_day = sum(bid.kwh_day for bid in bids)
        self._limit_kwh_day = min(limit_kwh_day, self.kwh_day)
        self._deadline = deadline

    @cached_property
    def _totals(self) -> Totals:
        return Totals.of(self.bids, self._limit_kwh_day, self._deadline)

    def around(self, kwh_day: int) -> tuple[int, int]:
        """The nearest possible totals below and above; both are the total itself if it is possible."""
        if len(self.bids) > 1:
            return self._totals.at_most(kwh_day), self._totals.at_least(kwh_day)
        least = self.bids[0].min_kwh_day
        return (0, least) if 0 < kwh_day < least else (kwh_day, kwh_day)


def most_value(ladder: Sequence[Sequence[Bid]], limit_kwh_day: int, deadline: Deadline) -> tuple[dict[str, int], bool]:
    """Quantities by bid, and whether they are proven best. The ladder holds each price's bids, dearest first."""
    levels = [_Level(bids, limit_kwh_day, deadline) for bids in ladder]
    best = serve_what_fits([bid for bids in ladder for bid in bids], limit_kwh_day)
    best_value = sum(level.price * best.get(bid.name, 0) for level in levels for bid in level.bids)
    pending = [([0] * len(levels), [level.kwh_day for level in levels])]
    try:
        while pending:
            deadline.check()
            lows, highs = pending.pop()
            if sum(lows) > limit_kwh_day:
                continue
            totals, partial = _fill(lows, highs, limit_kwh_day)
            value = sum(level.price * total for level, total in zip(levels, totals, strict=True))
            if value <= best_value:
                continue
            below, above = levels[partial].around(totals[partial]) if partial is not None else (0, 0)
            if partial is not None and below != above:
                pending.append(([*lows[:partial], above, *lows[partial + 1 :]], highs))
                pending.append((lows, [*highs[:partial], below, *highs[partial + 1 :]]))
            else:
                best, best_value = _served(levels, totals, deadline), value
    except OutOfTime:
        return best, False
    return best, True


def _fill(lows: list[int], highs: list[int], limit_kwh_day: int) -> tuple[list[int], int | None]:
    """Fills the levels dearest first, as if any total within bounds were possible. Also returns the one cut short."""
    totals, left = list(lows), limit_kwh_day - sum(lows)
    for index, (low, high) in enumerate(zip(lows, highs, strict=True)):
        totals[index] = min(high, low + left)
        if totals[index] < high:
            return totals, index
        left -= high - low
    return totals, None


def _served(levels: Sequence[_Level], totals: Sequence[int], deadline: Deadline) -> dict[str, int]:
    served: dict[str, int] = {}
    for level, total in zip(levels, totals, strict=True):
        if total:
            served |= serve_in_order(level.bids, total, deadline)
    return served
