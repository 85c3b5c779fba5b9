"""The reconfiguration auctions, by sealed bid (CREG 071/2006 arts. 64-72)."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate
from math import ceil, floor
from typing import Literal

from python_assets.errors import InputError
from python_assets.sequences import grouped
from python_assets.solvers.auctions.bid_totals import Bid, Totals, serve_in_order, serve_what_fits
from python_assets.solvers.auctions.common import Deadline, OutOfTime, draw
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.solvers.auctions.most_valuable_sale import most_value

Objective = Literal["value", "gap"]


@dataclass(frozen=True)
class Award:
    kwh_day: dict[str, int]  # by accepted bid
    price_usd_mwh: Fraction | None  # the last accepted bid's
    proven: bool


def buy(bids: Sequence[Bid], demand: DemandCurve, seed: int, deadline: Deadline) -> Award:
    """Art. 67: cheapest first; at the price where the curves cross, the total nearest to demand."""
    accepted: dict[str, int] = {}
    proven = True
    for level in _ladder([bid for bid in bids if bid.price_usd_mwh <= demand.opening_usd_mwh], seed):
        need = demand.kwh_day_at(level[0].price_usd_mwh) - sum(accepted.values())
        if need >= sum(bid.kwh_day for bid in level):
            accepted |= {bid.name: bid.kwh_day for bid in level}
            continue
        if need > 0:
            try:
                accepted |= serve_in_order(level, _nearest_total(level, need, deadline), deadline)
            except OutOfTime:
                accepted |= serve_what_fits(level, floor(need))
                proven = False
        break
    return Award(accepted, max((bid.price_usd_mwh for bid in bids if bid.name in accepted), default=None), proven)


def unmet_kwh_day(bids: Sequence[Bid], award: Award, demand: DemandCurve) -> Fraction:
    """What demand would still take at the price of the cheapest offer that was left, or at the opening price."""
    left = [bid.price_usd_mwh for bid in bids if award.kwh_day.get(bid.name, 0) < bid.kwh_day]
    return max(Fraction(0), demand.kwh_day_at(min([*left, demand.opening_usd_mwh])) - sum(award.kwh_day.values()))


def sell(
    bids: Sequence[Bid],
    surplus_kwh_day: int,
    reserve_usd_mwh: Fraction,
    objective: Objective,
    seed: int,
    deadline: Deadline,
) -> Award:
    """Art. 68 leaves the least of the surplus unsold; the 2016 paper has the sale of greatest value."""
    ladder = _ladder([bid for bid in bids if bid.price_usd_mwh >= reserve_usd_mwh], seed)[::-1]
    accepted, proven = (most_value if objective == "value" else _least_gap)(ladder, surplus_kwh_day, deadline)
    return Award(accepted, min((bid.price_usd_mwh for bid in bids if bid.name in accepted), default=None), proven)


def check_bids(bids: Sequence[Bid], ceilings_kwh_day: Mapping[str, int], ceiling_name: str) -> None:
    """Art. 66: a plant offers only uncommitted ENFICC, and sheds only obligations that it holds."""
    problems = [
        f"Offer {bid.name} has a minimum of {bid.min_kwh_day:,} kWh/day, above its size of {bid.kwh_day:,}. Lower it."
        for bid in bids
        if bid.min_kwh_day > bid.kwh_day
    ]
    for plant, own in grouped(bids, lambda bid: bid.plant).items():
        total = sum(bid.kwh_day for bid in own)
        if total > ceilings_kwh_day.get(plant, total):
            problems.append(
                f"Plant {plant} bids {total:,} kWh/day ({', '.join(bid.name for bid in own)}), above its "
                f"{ceiling_name} of {ceilings_kwh_day[plant]:,} (art. 66). Lower its bids."
            )
    if problems:
        raise InputError(*problems)


def _ladder(bids: Sequence[Bid], seed: int) -> list[list[Bid]]:
    """Groups the bids by price, cheapest first. Within a price they are in the order of the seeded draw."""
    ordered = sorted(bids, key=lambda bid: (bid.price_usd_mwh, draw(seed, bid.name)))
    return list(grouped(ordered, lambda bid: bid.price_usd_mwh).values())


def _nearest_total(level: Sequence[Bid], need_kwh_day: Fraction, deadline: Deadline) -> int:
    """The possible total nearest to the need. Of two equally near, the one that covers it."""
    # Accepting nothing misses by the need, so nothing above twice the need can be nearer.
    limit = min(ceil(2 * need_kwh_day), sum(bid.kwh_day for bid in level))
    totals = Totals.of(level, limit, deadline)
    below, above = totals.at_most(floor(need_kwh_day)), totals.at_least(ceil(need_kwh_day))
    return above if above - need_kwh_day <= need_kwh_day - below else below


def _least_gap(
    ladder: Sequence[Sequence[Bid]], surplus_kwh_day: int, deadline: Deadline
) -> tuple[dict[str, int], bool]:
    """Sells as much of the surplus as possible. Of equal sales, takes the one that closes at the highest price."""
    bids = [bid for level in ladder for bid in level]
    if sum(bid.kwh_day for bid in bids) <= surplus_kwh_day:
        return {bid.name: bid.kwh_day for bid in bids}, True
    offered = list(accumulate(sum(bid.kwh_day for bid in level) for level in ladder))
    fitting = bisect_right(offered, surplus_kwh_day)
    most = offered[fitting - 1] if fitting else 0
    needed = count = sum(map(len, ladder[:fitting]))
    try:
        totals = Totals.of(bids[:count], surplus_kwh_day, deadline)
        for level in ladder[fitting:]:
            if most == surplus_kwh_day:
                break
            totals, count = totals.adding(level, deadline), count + len(level)
            if (reached := totals.at_most(surplus_kwh_day)) > most:
                most, needed = reached, count
        return serve_in_order(bids[:needed], most, deadline), True
    except OutOfTime:
        return serve_what_fits(bids, surplus_kwh_day), False
