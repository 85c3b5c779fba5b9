"""Which sealed offers at the marginal price are assigned (CREG 071/2006 annex 10 §3.12.2, as of 2019).

The annex tries every permutation of the blocks. Each ends at the block that crosses demand, which is kept if at most
half of it is excess. Only the set of blocks matters, so two searches over sets give the same answer:

- A set covers demand in some permutation if one of its blocks is at least twice its excess. The least such set wins.
- If there is none, every permutation falls short, and the greatest set below demand wins.
"""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction
from math import ceil
from typing import NamedTuple

from python_assets.sequences import grouped
from python_assets.solvers.auctions.common import Deadline, draw
from python_assets.solvers.auctions.least_excess import Block, Combination, least_excess, rank_of
from python_assets.solvers.auctions.offers import Offer

MOST_DIGIT_VALUE = 2**62  # the search adds in 64 bits


class Marginal(NamedTuple):
    offer: Offer
    kwh_day: int  # what it adds to its plant's next smaller size


def choose_marginal(
    marginal: Sequence[Marginal], need_kwh_day: Fraction, most_excess_share: Fraction, seed: int, deadline: Deadline
) -> tuple[list[Offer], bool]:
    """Returns the offers taken, and whether the search finished.

    Each plant's blocks must be given smallest size first, and are accepted in that order.
    """
    earliness = _earliness([each.offer.submitted_at for each in marginal])
    plants = [
        # §3.12.2 b v: more blocks win, then the earliest offers. The draw decides when times do not.
        [Block(o.name, kwh_day, (-1, *earliness[o.submitted_at], draw(seed, o.name))) for o, kwh_day in own]
        for own in grouped(marginal, lambda each: each.offer.plant).values()
    ]
    taken, proven = _least_covering(plants, need_kwh_day, most_excess_share, deadline)
    if taken is None:
        taken, finished = _most_below(plants, need_kwh_day, deadline)
        proven &= finished
    return [each.offer for each in marginal if each.offer.name in taken], proven


def _least_covering(
    plants: Sequence[Sequence[Block]], need_kwh_day: Fraction, most_excess_share: Fraction, deadline: Deadline
) -> tuple[set[str] | None, bool]:
    """§3.12.2 b iii: the least set that covers demand and has a block large enough to be its last, if any.

    The least cover of all usually qualifies. If not, each block that is large enough is tried as the last.
    """
    sizes = [_running_totals(plant) for plant in plants]
    own_kwh_day = {block.name: block.kwh_day for plant in plants for block in plant}

    def qualifies(cover: Sequence[Block]) -> bool:
        return rank_of(cover)[0] - need_kwh_day <= most_excess_share * max(own_kwh_day[each.name] for each in cover)

    least = least_excess(sizes, ceil(need_kwh_day), deadline)
    covers = [least]
    if not qualifies(least.blocks):
        least_excess_kwh_day = rank_of(least.blocks)[0] - need_kwh_day
        for plant in sizes:
            others = [other for other in sizes if other is not plant]
            for last in plant:
                rest_kwh_day = ceil(need_kwh_day) - last.kwh_day
                within_reach = rest_kwh_day <= sum(other[-1].kwh_day for other in others)
                if within_reach and most_excess_share * own_kwh_day[last.name] >= least_excess_kwh_day:
                    rest = least_excess(others, rest_kwh_day, deadline)
                    covers.append(Combination((last, *rest.blocks), rest.proven))
    best = min((cover.blocks for cover in covers if qualifies(cover.blocks)), key=rank_of, default=None)
    return None if best is None else _with_earlier(best, plants), all(cover.proven for cover in covers)


def _most_below(plants: Sequence[Sequence[Block]], need_kwh_day: Fraction, deadline: Deadline) -> tuple[set[str], bool]:
    """§3.12.2 b iv: the greatest set below demand. Found as the least set to leave out, with ties reversed."""
    backwards = [[b._replace(ties=tuple(-tie for tie in b.ties)) for b in reversed(plant)] for plant in plants]
    blocks = [block for plant in plants for block in plant]
    surplus_kwh_day = rank_of(blocks)[0] - ceil(need_kwh_day) + 1
    left_out = least_excess([_running_totals(plant) for plant in backwards], surplus_kwh_day, deadline)
    return {block.name for block in blocks} - _with_earlier(left_out.blocks, backwards), left_out.proven


def _running_totals(plant: Sequence[Block]) -> list[Block]:
    """A plant's choices: its first block, its first two together, and so on."""
    totals = (rank_of(plant[: count + 1]) for count in range(len(plant)))
    return [Block(block.name, total[0], total[1:]) for block, total in zip(plant, totals, strict=True)]


def _with_earlier(chosen: Sequence[Block], plants: Sequence[Sequence[Block]]) -> set[str]:
    """The names of the chosen blocks, and of those that come before them in their plants."""
    last = {block.name for block in chosen}
    return {
        b.name for plant in plants for place, end in enumerate(plant) if end.name in last for b in plant[: place + 1]
    }


def _earliness(times: Sequence[datetime | None]) -> dict[datetime | None, list[int]]:
    """Turns submission times into tie-breakers that can be summed: one time outweighs all later offers together.

    The weights grow fast, so they are split into several digits that each fit in 64 bits.
    """
    counts = Counter(time for time in times if time)
    digits, digit, value = {}, 0, 1
    for time in sorted(counts, reverse=True):
        if value * (counts[time] + 1) > MOST_DIGIT_VALUE:
            digit, value = digit + 1, 1
        digits[time] = digit, value
        value *= counts[time] + 1
    places = range(digit, -1, -1)
    weights = {time: [-value * (place == own) for place in places] for time, (own, value) in digits.items()}
    return {None: [0] * len(places)} | weights
