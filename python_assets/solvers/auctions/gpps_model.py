"""The GPPS auction's mixed-integer model (CREG 071/2006 annex 12 §12.15.3 c), on HiGHS."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from python_assets.errors import CheckFailed
from python_assets.solvers.auctions.common import Deadline

Assignment = dict[tuple[str, int], int]  # kWh/day by plant and year


@dataclass(frozen=True)
class Candidate:
    plant: str
    price: int  # in thousandths of USD/MWh, after ties are broken
    kwh_day: Mapping[int, int]
    min_kwh_day: int


def least_cost(
    cheapest_first: Sequence[Candidate], room_kwh_day: Mapping[int, int], unserved_price: int, deadline: Deadline
) -> tuple[Assignment, bool]:
    """The assignment, and whether it is proven to cost least."""
    winners, proven = _choose_plants(cheapest_first, room_kwh_day, unserved_price, deadline)
    assignment = _share_years(winners, room_kwh_day, unserved_price) if winners else {}
    if assignment is None:
        raise CheckFailed(
            f"HiGHS chose {', '.join(winner.plant for winner in winners)}, whose minimums fit the years' maximums "
            "only within its tolerance. Lower one of those minimums by 1 kWh/day, or raise a maximum."
        )
    if proven:
        return assignment, True
    saving = {candidate.plant: unserved_price - candidate.price for candidate in cheapest_first}
    found = assignment, _what_fits(cheapest_first, room_kwh_day)
    return max(found, key=lambda each: sum(saving[plant] * kwh for (plant, _), kwh in each.items())), False


def _model(
    candidates: Sequence[Candidate], room_kwh_day: Mapping[int, int], costs: Mapping[tuple[str, int], int], unit: float
) -> tuple[Any, dict[str, dict[int, Any]]]:
    """A model with a variable for each plant and year, limited by its offer and the year's maximum.

    A variable's value of 1 stands for `unit` kWh/day.
    """
    import highspy

    highs = highspy.Highs()
    highs.silent()
    energy = {
        each.plant: {
            year: highs.addVariable(0, kwh_day / unit, costs[each.plant, year])
            for year, kwh_day in sorted(each.kwh_day.items())
        }
        for each in candidates
    }
    for year, room in sorted(room_kwh_day.items()):
        if offered := [years[year] for years in energy.values() if year in years]:
            highs.addConstr(highs.qsum(offered) <= room / unit)
    return highs, energy


def _choose_plants(
    candidates: Sequence[Candidate], room_kwh_day: Mapping[int, int], unserved_price: int, deadline: Deadline
) -> tuple[list[Candidate], bool]:
    import highspy

    unit = 1000.0  # in MWh/day, coefficients stay in the range that HiGHS handles well
    costs = {(each.plant, year): each.price - unserved_price for each in candidates for year in each.kwh_day}
    highs, energy = _model(candidates, room_kwh_day, costs, unit)
    chosen = {each.plant: highs.addBinary() for each in candidates if each.min_kwh_day}
    for each in candidates:
        if each.plant in chosen:
            highs.addConstr(highs.qsum(energy[each.plant].values()) >= each.min_kwh_day / unit * chosen[each.plant])
            for year, variable in energy[each.plant].items():
                highs.addConstr(variable <= each.kwh_day[year] / unit * chosen[each.plant])
    # At the default tolerance, a binary a millionth short of 1 would waive whole kWh of a minimum.
    options = {"mip_rel_gap": 0.0, "mip_feasibility_tolerance": 1e-9, "time_limit": deadline.seconds_left}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.run()

    status, solution = highs.getModelStatus(), highs.getSolution()
    if status not in (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kTimeLimit):
        raise CheckFailed(f"HiGHS could not solve the GPPS auction: {highs.modelStatusToString(status)}.")
    values = solution.col_value if solution.value_valid else None
    winners = [c for c in candidates if c.plant not in chosen or (values and values[chosen[c.plant].index] > 0.5)]
    return winners, status == highspy.HighsModelStatus.kOptimal


def _share_years(
    winners: Sequence[Candidate], room_kwh_day: Mapping[int, int], unserved_price: int
) -> Assignment | None:
    """Shares each year among the winners. It is a transport problem, so the simplex method gives whole kWh."""
    import highspy

    # Of assignments that cost the same, the earlier years go to the cheaper plants, as the paper's eq. 2 has it.
    years = sorted(room_kwh_day)
    outweighs_ties = 2 * len(years) ** 2 * len(winners)
    costs = {
        (each.plant, year): (each.price - unserved_price) * outweighs_ties + years.index(year) * (len(winners) - rank)
        for rank, each in enumerate(winners)
        for year in each.kwh_day
    }
    highs, energy = _model(winners, room_kwh_day, costs, unit=1.0)
    for each in winners:
        highs.addConstr(highs.qsum(energy[each.plant].values()) >= each.min_kwh_day)
    highs.setOptionValue("solver", "simplex")
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    values = highs.getSolution().col_value
    shares = {(plant, year): round(values[x.index]) for plant, own in energy.items() for year, x in own.items()}
    return {key: kwh_day for key, kwh_day in shares.items() if kwh_day}


def _what_fits(cheapest_first: Sequence[Candidate], room_kwh_day: Mapping[int, int]) -> Assignment:
    """A greedy assignment, cheapest first, for when the optimiser runs out of time."""
    left = Counter(room_kwh_day)
    assignment: Assignment = {}
    for each in cheapest_first:
        fitting = Counter(each.kwh_day) & left
        if fitting.total() >= each.min_kwh_day:
            assignment |= {(each.plant, year): kwh_day for year, kwh_day in fitting.items()}
            left -= fitting
    return assignment
