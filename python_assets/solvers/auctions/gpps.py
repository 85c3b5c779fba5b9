"""The auction for plants that take longer to build than the planning period (CREG 071/2006 annexes 11 and 12)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from python_assets.sequences import grouped
from python_assets.solvers.auctions.common import Deadline, draw, in_steps, usd
from python_assets.solvers.auctions.gpps_model import Candidate, least_cost


@dataclass(frozen=True)
class GppsOffer:
    plant: str
    price_usd_mwh: Fraction
    kwh_day: Mapping[int, int]  # by the year in which that part of the obligation would start
    min_kwh_day: int  # over all the years
    enficc_kwh_day: int
    earlier_kwh_day: int = 0
    seniority_years: int = 0  # the annex's q: the age of its earlier assignment
    project: str | None = None  # plants of one project exclude each other


@dataclass(frozen=True)
class GroupResult:
    seniority_years: int
    method: Literal["all_fit", "auction", "void"]
    room_kwh_day: Mapping[int, int]
    refused: Mapping[str, str]  # by plant, the reason
    kwh_day: Mapping[tuple[str, int], int] = field(default_factory=dict)  # by plant and year
    price_usd_mwh: Mapping[int, Fraction] = field(default_factory=dict)  # by year
    proven: bool = True


def assignable_kwh_day(growth_kwh_day: int, growth_share: Fraction, earlier_kwh_day: int) -> int:
    """§12.5 b. We lack the formula of annex 11 §3 a, and subtract earlier assignments in its place."""
    return max(0, int(growth_share * growth_kwh_day) - earlier_kwh_day)


def run_gpps(
    offers: Sequence[GppsOffer],
    room_kwh_day: Mapping[int, int],
    pmgpps_usd_mwh: Fraction,
    unserved_factor: Fraction,
    seed: int,
    deadline: Deadline,
) -> list[GroupResult]:
    """Each group of equal seniority, oldest first, competes for what the older ones left (annex 11 §2)."""
    holders = {offer.project: offer.plant for offer in offers if offer.project and offer.earlier_kwh_day}
    results = []
    for seniority, group in sorted(grouped(offers, lambda offer: offer.seniority_years).items(), reverse=True):
        refused = {o.plant: reason for o in group if (reason := _inadmissible(o, pmgpps_usd_mwh, holders))}
        valid = [offer for offer in group if offer.plant not in refused]
        valid.sort(key=lambda offer: (offer.price_usd_mwh, draw(seed, offer.plant)))
        bidders = _one_for_each_project(valid)
        fits = all(sum(o.kwh_day.get(year, 0) for o in bidders) <= room for year, room in room_kwh_day.items())
        if not fits:
            refused |= {o.plant: reason for o in valid if (reason := _too_large(o, room_kwh_day))}
            valid = [offer for offer in valid if offer.plant not in refused]
            bidders = _one_for_each_project(valid)
        refused |= {
            o.plant: "another developer of its project was chosen (§12.15.3 b)" for o in valid if o not in bidders
        }

        if not bidders:
            result = GroupResult(seniority, "void", room_kwh_day, refused)
        elif fits:  # §12.15.2
            assigned = {(o.plant, year): kwh for o in bidders for year, kwh in o.kwh_day.items() if kwh}
            prices = {year: pmgpps_usd_mwh for _, year in assigned}
            result = GroupResult(seniority, "all_fit", room_kwh_day, refused, assigned, prices)
        else:
            unserved_price = in_steps(unserved_factor * pmgpps_usd_mwh)
            assigned, proven = least_cost(_untied(bidders), room_kwh_day, unserved_price, deadline)
            # §12.15.3 c v: bidders are in order of price, so each year keeps its highest.
            prices = {year: o.price_usd_mwh for o in bidders for year in o.kwh_day if (o.plant, year) in assigned}
            result = GroupResult(seniority, "auction", room_kwh_day, refused, assigned, prices, proven)
        results.append(result)
        holders |= {o.project: o.plant for o in bidders if o.project and o.plant in dict(result.kwh_day.keys())}
        room_kwh_day = {year: room - assigned_in(result, year) for year, room in room_kwh_day.items()}
    return results


def assigned_in(result: GroupResult, year: int) -> int:
    return sum(kwh_day for (_, starts), kwh_day in result.kwh_day.items() if starts == year)


def _inadmissible(offer: GppsOffer, pmgpps_usd_mwh: Fraction, holders: Mapping[str, str]) -> str | None:
    offered, free = sum(offer.kwh_day.values()), offer.enficc_kwh_day - offer.earlier_kwh_day
    if offer.price_usd_mwh > pmgpps_usd_mwh:
        return f"its price, {usd(offer.price_usd_mwh)}, is above the PMGPPS of {usd(pmgpps_usd_mwh)} (§12.14 d)"
    if offered > free:
        return f"it offers {offered:,} kWh/day, above its unassigned ENFICC of {free:,} (§12.15.3 a i)"
    if offer.min_kwh_day > offered:
        return f"its minimum, {offer.min_kwh_day:,} kWh/day, is above the {offered:,} that it offers (§12.15.3 a iii)"
    if offer.project and holders.get(offer.project, offer.plant) != offer.plant:
        return f"{holders[offer.project]} already holds an assignment for its project (§12.9 par. 2)"
    return None


def _too_large(offer: GppsOffer, room_kwh_day: Mapping[int, int]) -> str | None:
    for year, kwh_day in sorted(offer.kwh_day.items()):
        if kwh_day > room_kwh_day[year]:
            return f"it offers {kwh_day:,} kWh/day for {year}, above the {room_kwh_day[year]:,} left (§12.15.3 a ii)"
    return None


def _one_for_each_project(cheapest_first: Sequence[GppsOffer]) -> list[GppsOffer]:
    projects = grouped(cheapest_first, lambda offer: (offer.project, None if offer.project else offer.plant))
    return [rivals[0] for rivals in projects.values()]


def _untied(cheapest_first: Sequence[GppsOffer]) -> list[Candidate]:
    """§12.15.3 b: steps of 0.001 USD/MWh are added until all prices differ. They never reorder unequal offers."""
    candidates, price = [], -1
    for offer in cheapest_first:
        price = max(price + 1, in_steps(offer.price_usd_mwh))
        candidates.append(Candidate(offer.plant, price, offer.kwh_day, offer.min_kwh_day))
    return candidates
