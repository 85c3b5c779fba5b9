"""Which totals a set of bids can add up to, when each gets nothing or between its minimum and its size."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from python_assets.solvers.auctions.common import Deadline


@dataclass(frozen=True)
class Bid:
    name: str
    plant: str
    price_usd_mwh: Fraction
    kwh_day: int
    min_kwh_day: int


def _ones(count: int) -> int:
    return (1 << count) - 1


def _lowest_bit(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def _spread(bits: int, places: int) -> int:
    """For each bit that is set, also sets the `places` bits above it."""
    done = 0
    while done < places:
        step = min(done + 1, places - done)
        bits |= bits << step
        done += step
    return bits


@dataclass(frozen=True)
class Totals:
    """The possible totals up to a limit, as a bit set: bit n of `holes` is set if no choice adds up to n kWh/day.

    The impossible totals are kept, rather than the possible ones, because they run out as bids are added, so the
    integer gets smaller.
    """

    holes: int

    @classmethod
    def of(cls, bids: Iterable[Bid], limit_kwh_day: int, deadline: Deadline) -> "Totals":
        return cls(_ones(limit_kwh_day + 1) - 1).adding(bids, deadline)

    def adding(self, bids: Iterable[Bid], deadline: Deadline) -> "Totals":
        span = self.holes.bit_length()
        ones = _ones(span)
        reached = self.holes ^ ones
        for bid in sorted(bids, key=lambda bid: bid.min_kwh_day - bid.kwh_day):  # the widest close most holes
            deadline.check()
            if bid.min_kwh_day < span:
                reached |= _spread(reached, min(bid.kwh_day, span) - bid.min_kwh_day) << bid.min_kwh_day
                if reached.bit_length() >= span:
                    span = (reached & ones ^ ones).bit_length()
                    ones = _ones(span) if span < ones.bit_length() else ones
                    reached &= ones
        return Totals(reached ^ ones)

    def up_to(self, limit_kwh_day: int) -> "Totals":
        return Totals(self.holes & _ones(limit_kwh_day + 1))

    def at_most(self, kwh_day: int) -> int:
        """The largest possible total that is no more than this."""
        ones = _ones(kwh_day + 1)
        return (self.holes & ones ^ ones).bit_length() - 1

    def at_least(self, kwh_day: int) -> int:
        """The smallest possible total that is no less than this; a number above the limit if there is none."""
        return kwh_day + _lowest_bit(~(self.holes >> kwh_day))


def serve_in_order(bids: Sequence[Bid], total_kwh_day: int, deadline: Deadline) -> dict[str, int]:
    """Gives each bid in turn the most that still lets the later ones complete the total, which must be possible."""
    served = _serve(bids, total_kwh_day, Totals.of([], total_kwh_day, deadline), deadline)
    return {name: kwh_day for name, kwh_day in served.items() if kwh_day}


def _serve(bids: Sequence[Bid], total_kwh_day: int, later: Totals, deadline: Deadline) -> dict[str, int]:
    # Halving keeps a logarithmic number of bit sets alive, where a plain loop would keep one for each bid.
    if not total_kwh_day:
        return {}
    if len(bids) == 1:
        kwh_day = total_kwh_day - later.at_least(max(0, total_kwh_day - bids[0].kwh_day))
        return {bids[0].name: kwh_day if kwh_day >= bids[0].min_kwh_day else 0}
    first, second = bids[: len(bids) // 2], bids[len(bids) // 2 :]
    served = {bid.name: bid.kwh_day for bid in first}  # usually right, and cheap to confirm
    left = total_kwh_day - sum(served.values())
    if left < 0 or later.up_to(left).adding(second, deadline).at_most(left) < left:
        served = _serve(first, total_kwh_day, later.up_to(total_kwh_day).adding(second, deadline), deadline)
    return served | _serve(second, total_kwh_day - sum(served.values()), later, deadline)


def serve_what_fits(bids: Sequence[Bid], limit_kwh_day: int) -> dict[str, int]:
    """A quick answer with no search, for when time runs out."""
    served = {}
    for bid in bids:
        kwh_day = min(bid.kwh_day, limit_kwh_day)
        if kwh_day and kwh_day >= bid.min_kwh_day:
            served[bid.name] = kwh_day
            limit_kwh_day -= kwh_day
    return served
