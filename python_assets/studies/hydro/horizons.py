"""Chooses each plant's horizon, the years of flows it is solved for (CREG 071/2006 annex 3.1.1), and its inflows."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import fsum

import pyarrow as pa

from python_assets.solvers.hydro.system import Site, volume_mm3
from python_assets.studies.hydro.inflows import RecordChoice, monthly_flows, years_left_out, years_of_record
from python_assets.studies.row_helpers import refuse

NEARLY_WHOLE_DAYS = 31  # a year left out for so few missing days gets a warning: it was probably meant to count


@dataclass
class Horizons:
    years: dict[str, list[list[str]]] = field(default_factory=dict)  # by plant or chain
    river_mm3: dict[tuple[str, str], float] = field(default_factory=dict)  # by site and month
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def plant_horizons(
    groups: Sequence[Sequence[Site]], rivers: Mapping[str, Sequence[str]], inflows: pa.Table, choice: RecordChoice
) -> Horizons:
    """A plant's years depend only on the rivers whose water reaches it. `groups` must be ordered upstream first."""
    flows = monthly_flows(inflows, sorted({river for own in rivers.values() for river in own}))
    above: dict[str, list[Site]] = {}  # by site: the sites of other groups whose water reaches it
    found = Horizons()
    for sites in groups:
        plant = sites[0].group
        feeding = list({s.name: s for site in sites for s in (site, *above.get(site.name, []))}.values())
        for site in sites:
            if site.downstream:
                above.setdefault(site.downstream, []).extend(feeding)
        fed = _fed_by_river({site.name: rivers[site.name] for site in feeding})
        refuse(_river_problems(plant, fed))
        own = {river: flows[river] for river in fed}
        found.years[plant] = years = years_of_record(own, choice)
        months = [month for year in years for month in year]
        for site in sites:
            for month in months:
                flow_m3_s = fsum(flows[river][month].m3_s for river in rivers[site.name])
                found.river_mm3[site.name, month] = volume_mm3(flow_m3_s, month)

        found.notes.append(f"{plant}: the whole years of record run from {months[0]} to {months[-1]}.")
        for river in (river for site in sites for river in rivers[site.name]):
            if days := sum(flows[river][month].missing_days for month in months):
                found.notes.append(f"{river} lacks {days} days, which took the mean of their month's other days.")
        for days, why in years_left_out(own, years, choice):
            if days <= NEARLY_WHOLE_DAYS:
                found.warnings.append(f"{plant}: {why} It may be the driest. Fill them, or see --max-missing-days.")
            else:
                found.notes.append(f"{plant}: {why}")
    for river, names in _fed_by_river(rivers).items():
        if names[1:]:
            found.warnings.append(
                f"The river {river} feeds each of {', '.join(names)} in full, so their total counts its water more "
                "than once. If one lies below another, name the river at the upper one, and set its downstream."
            )
    return found


def _fed_by_river(rivers: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """Turns each site's rivers into each river's sites."""
    fed: dict[str, list[str]] = {}
    for site, own in sorted(rivers.items()):
        for river in own:
            fed.setdefault(river, []).append(site)
    return fed


def _river_problems(plant: str, fed: Mapping[str, Sequence[str]]) -> Iterator[str]:
    if not fed:
        yield f"No river feeds {plant}. Name one in the column rivers."
    for river, names in fed.items():
        if names[1:]:
            yield f"The river {river} is counted twice, at {', '.join(names)}. Name it only where it enters."
