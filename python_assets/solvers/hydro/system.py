"""Plants, reservoirs and the water between them. Volumes are in Mm3 (millions of cubic metres)."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter

from python_assets.errors import InputError
from python_assets.months import days_in
from python_assets.quantities import HOURS_PER_DAY, KW_PER_MW

MM3_PER_M3_S_DAY = 0.0864
KWH_PER_MW_DAY = KW_PER_MW * HOURS_PER_DAY


@dataclass(frozen=True)
class MonthlyLimits:
    min_guide_mm3: float | None = None
    max_guide_mm3: float | None = None
    withdrawal_m3_s: float = 0


@dataclass(frozen=True)
class Site:
    """A plant with its reservoir. A run-of-river plant has no useful volume; a reservoir alone has no factor."""

    name: str
    min_mm3: float = 0
    max_mm3: float = 0
    mw_per_m3_s: float = 0
    capacity_mw: float = 0
    ihf: float = 0
    max_release_m3_s: float = math.inf
    min_release_m3_s: float = 0
    seepage_m3_s: float = 0
    return_share: float = 0  # of withdrawals, which reaches the site downstream
    downstream: str | None = None
    chain: str | None = None  # sites of one chain are optimised together, for one ENFICC
    pumps_to: str | None = None
    pump_m3_s: float = 0
    pump_mw_per_m3_s: float = 0
    limits: Sequence[MonthlyLimits] = (MonthlyLimits(),) * 12  # January first

    @property
    def group(self) -> str:
        return self.chain or self.name

    @property
    def turbine_m3_s(self) -> float:
        plant_m3_s = self.capacity_mw * (1 - self.ihf) / self.mw_per_m3_s if self.mw_per_m3_s else math.inf
        return min(plant_m3_s, self.max_release_m3_s)

    def floor_mm3(self, month: str) -> float:
        return max(self.min_mm3, self._limits(month).min_guide_mm3 or 0)

    def ceiling_mm3(self, month: str) -> float:
        guide = self._limits(month).max_guide_mm3
        return self.max_mm3 if guide is None else guide

    def withdrawal_mm3(self, month: str) -> float:
        return volume_mm3(self._limits(month).withdrawal_m3_s, month)

    def losses_mm3(self, month: str) -> float:
        return self.withdrawal_mm3(month) + volume_mm3(self.seepage_m3_s, month)

    def _limits(self, month: str) -> MonthlyLimits:
        return self.limits[int(month[5:]) - 1]


@dataclass(frozen=True)
class Year:
    """One optimisation: a plant or chain through twelve months."""

    sites: Sequence[Site]
    months: Sequence[str]
    start_mm3: Mapping[str, float]
    inflow_mm3: Mapping[tuple[str, str], float]  # by site and month, with what other plants and chains let go

    @property
    def label(self) -> str:
        return f"{self.sites[0].group}, year from {self.months[0]}"


@dataclass(frozen=True)
class Operation:
    """What one site does in one month."""

    volume_mm3: float  # at its end
    turbined_mm3: float
    spilled_mm3: float
    pumped_mm3: float
    relaxed_mm3: float  # what was lacking of the minimum release


@dataclass(frozen=True)
class Schedule:
    firm_kwh_day: float
    operations: Mapping[tuple[str, str], Operation]  # by site and month
    optimal: bool


def volume_mm3(flow_m3_s: float, month: str) -> float:
    return flow_m3_s * MM3_PER_M3_S_DAY * days_in(month)


def net_kwh_day(site: Site, month: str, operation: Operation) -> float:
    net = site.mw_per_m3_s * operation.turbined_mm3 - site.pump_mw_per_m3_s * operation.pumped_mm3
    return net / volume_mm3(1, month) * KWH_PER_MW_DAY


def let_go_mm3(site: Site, month: str, operation: Operation) -> float:
    """What reaches the site downstream."""
    return operation.turbined_mm3 + operation.spilled_mm3 + site.return_share * site.withdrawal_mm3(month)


def upstream_first(sites: Sequence[Site]) -> list[list[Site]]:
    """The sites of each plant or chain, from upstream down."""
    by_name = {site.name: site for site in sorted(sites, key=lambda site: site.name)}
    _in_flow_order({name: [site.downstream] if site.downstream else [] for name, site in by_name.items()})
    groups: dict[str, list[Site]] = {}
    for site in by_name.values():
        groups.setdefault(site.group, []).append(site)
        _refuse_free_energy(site, by_name)
    below = {
        name: sorted({by_name[site.downstream].group for site in members if site.downstream} - {name})
        for name, members in groups.items()
    }
    return [groups[name] for name in _in_flow_order(below)]


def _in_flow_order(below: Mapping[str, Sequence[str]]) -> list[str]:
    try:
        return list(TopologicalSorter(below).static_order())[::-1]
    except CycleError as error:
        circle = " > ".join(reversed(error.args[1]))
        raise InputError(f"The water runs in a circle: {circle}. Mend the columns downstream and chain.") from error


def _course(name: str | None, by_name: Mapping[str, Site]) -> Iterator[Site]:
    """The named site and every site downstream of it."""
    while name:
        yield by_name[name]
        name = by_name[name].downstream


def _refuse_free_energy(site: Site, by_name: Mapping[str, Site]) -> None:
    """Refuses a pump whose water generates more on its way back down than pumping it took."""
    course = list(_course(site.pumps_to, by_name))
    if site in course:
        regained = sum(passed.mw_per_m3_s for passed in course[: course.index(site)])
        if site.pump_mw_per_m3_s < regained:
            raise InputError(
                f"{site.name} pumps water that yields {regained:g} MW per m3/s on its way back, and spends "
                f"{site.pump_mw_per_m3_s:g}: energy from nothing. Raise its pump_mw_per_m3_s."
            )
