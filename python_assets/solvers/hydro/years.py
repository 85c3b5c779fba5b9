"""Solves the years of record in turn, and picks the Base, X% PSS and EDA years (CREG 071/2006 art. 42, annex 3.1)."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from python_assets.errors import CheckFailed
from python_assets.solvers.firm_energy import whole_kwh
from python_assets.solvers.hydro.optimisation import Search, best_schedule
from python_assets.solvers.hydro.simulation import TOLERANCE_KWH_DAY, broken_rules, simulated_firm_kwh_day
from python_assets.solvers.hydro.system import Schedule, Site, Year, let_go_mm3, net_kwh_day

OPTIMISER_NOISE_KWH_DAY = 0.01


@dataclass(frozen=True)
class SolvedYear:
    year: Year
    schedule: Schedule
    simulated_kwh_day: float | None  # chains have none

    @property
    def enficc_kwh_day(self) -> int:
        return whole_kwh(self.schedule.firm_kwh_day, OPTIMISER_NOISE_KWH_DAY)

    def generation_kwh_day(self, month: str) -> int:
        net = sum(net_kwh_day(site, month, self.schedule.operations[site.name, month]) for site in self.year.sites)
        return max(self.enficc_kwh_day, whole_kwh(net, OPTIMISER_NOISE_KWH_DAY))


def solve_system(
    groups: Sequence[Sequence[Site]],
    years: Mapping[str, Sequence[Sequence[str]]],
    river_mm3: Mapping[tuple[str, str], float],
    initial_share: float,
    search: Search,
) -> dict[str, list[SolvedYear]]:
    """Solves each plant or chain in `groups`, upstream first, since what one releases flows into the next.

    Each has its own `years` (annex 3.1.1). Those upstream of it must cover at least the same years.
    """
    inflow_mm3 = defaultdict(float, river_mm3)
    solved: dict[str, list[SolvedYear]] = {}
    for sites in groups:
        level = {site.name: site.min_mm3 + initial_share * (site.max_mm3 - site.min_mm3) for site in sites}
        for months in years[sites[0].group]:
            own_mm3 = {(site.name, month): inflow_mm3[site.name, month] for site in sites for month in months}
            year = Year(sites, months, level, own_mm3)
            schedule = best_schedule(year, search)
            solved.setdefault(sites[0].group, []).append(checked(year, schedule))
            level = {site.name: schedule.operations[site.name, months[-1]].volume_mm3 for site in sites}
            for site in sites:
                if site.downstream and site.downstream not in level:
                    for month in months:
                        operation = schedule.operations[site.name, month]
                        inflow_mm3[site.downstream, month] += let_go_mm3(site, month, operation)
    return solved


def checked(year: Year, schedule: Schedule) -> SolvedYear:
    """Verifies the optimiser's schedule by replaying it, and for a single plant also by simulation."""
    faults = [f"it breaks the {rule}" for rule in broken_rules(year, schedule)]
    simulated = None
    if len(year.sites) == 1:
        simulated = simulated_firm_kwh_day(year)
        if simulated is None or (schedule.optimal and abs(simulated - schedule.firm_kwh_day) > TOLERANCE_KWH_DAY):
            faults.append(f"it gives {schedule.firm_kwh_day:.3f} kWh a day, and the simulation {simulated}")
    if faults:
        raise CheckFailed(f"{year.label}: the optimiser's answer failed its check: {'; '.join(faults)}.")
    return SolvedYear(year, schedule, simulated)


def exceedance_curve(years: Sequence[SolvedYear]) -> list[tuple[Fraction, SolvedYear]]:
    """Each year with its probability of being exceeded: 1 for the lowest, falling evenly to 0 for the highest."""
    ranked = sorted(years, key=lambda solved: solved.enficc_kwh_day)
    return [(1 - Fraction(rank, max(1, len(ranked) - 1)), solved) for rank, solved in enumerate(ranked)]


def year_at(years: Sequence[SolvedYear], probability: float | Fraction) -> SolvedYear:
    """The year nearest to this probability of being exceeded; of two, the drier."""
    curve = exceedance_curve(years)
    return curve[math.ceil((1 - Fraction(str(probability))) * (len(curve) - 1) - Fraction(1, 2))][1]


def eda_year(declared_kwh_day: float, base: SolvedYear, pss: SolvedYear) -> SolvedYear:
    """Art. 42: the Base or the X% PSS year, whichever has an ENFICC nearer to the declaration. Base wins a tie."""
    return min(base, pss, key=lambda solved: abs(solved.enficc_kwh_day - declared_kwh_day))
