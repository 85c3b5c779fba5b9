"""The plants of the sample market and their agents. However many they are, they add up to Colombia's capacity."""

import math
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

import numpy as np

from python_assets.months import first_day
from python_assets.sample.costs import WORST_LIQUID_MBTU_MWH
from python_assets.sample.history import DEMO_MONTH
from python_assets.sample.randomness import random_stream, shares

FOUNDING_DAY = date(2000, 1, 1)
CENTRAL_SHARE = 80 / 350
HANDOVER_DAYS = tuple(first_day(month).replace(day=16) for month in (DEMO_MONTH, "2015-11", "2025-04"))


@dataclass(frozen=True)
class PlantKind:
    label: str
    technology: str
    weight: float  # how common it is among the central plants, or among the small ones
    founding_mw: float  # in service when the charge began
    added_mw: float  # built since
    firm_factor: float = 0.0  # the share of capacity that it can commit as firm energy
    fuels: tuple[tuple[str, ...], ...] = ()  # its plants take these sets of fuels in turn
    mbtu_mwh: tuple[float, float] = (0.0, 0.0)
    building_years: tuple[int, int] = (2008, 2023)
    central: bool = True


HYDRO = PlantKind("hydro", "hydro", 31, 8600, 4200, 0.33)
GAS = PlantKind("gas", "thermal", 10, 1700, 500, 0.88, (("GASN",), ("GANI",), ("GASN",)), (6.8, 10.5))
COAL = PlantKind("coal", "thermal", 12, 750, 850, 0.88, (("CARB",),), (9.0, 12.0))
LIQUIDS = PlantKind("liquids", "thermal", 7, 700, 150, 0.88, (("ACPM",), ("COMB",)), (8.8, WORST_LIQUID_MBTU_MWH))
DUAL_FUEL = PlantKind("dual-fuel", "thermal", 6, 1100, 200, 0.88, (("GASN", "ACPM"),), (7.2, 9.0))
SOLAR = PlantKind("solar", "solar", 10, 0, 1000, 0.15, building_years=(2020, 2024))
WIND = PlantKind("wind", "wind", 3, 0, 250, 0.2, building_years=(2021, 2024))
IMPORT = PlantKind("import", "import", 0, 250, 0)
SMALL_HYDRO = PlantKind("small hydro", "hydro", 46, 480, 380, central=False)
SMALL_SOLAR = PlantKind("small solar", "solar", 44, 0, 450, building_years=(2017, 2024), central=False)
COGENERATOR = PlantKind("cogenerator", "other", 9, 70, 110, central=False)
SMALL_WIND = PlantKind("small wind", "wind", 1, 20, 15, central=False)

# The smallest markets take their plants from the front of these lists.
FIRST_CENTRAL = (HYDRO, HYDRO, HYDRO, GAS, COAL, LIQUIDS, DUAL_FUEL, IMPORT, SOLAR, WIND)
FIRST_SMALL = (SMALL_HYDRO, SMALL_SOLAR, COGENERATOR, SMALL_WIND)


@dataclass(frozen=True)
class Plant:
    code: str
    kind: PlantKind
    capacity_kw: float
    enters_on: date  # the first of a month
    mbtu_mwh: dict[str, float] = field(default_factory=dict)  # by fuel, the usual one first
    agents: tuple[tuple[date, str], ...] = ()  # each from its first day

    @property
    def firm_kwh_day(self) -> float:
        return 24 * self.capacity_kw * self.kind.firm_factor

    def tenures(self) -> list[tuple[date, date | None, str]]:
        ends = [*(start - timedelta(days=1) for start, _ in self.agents[1:]), None]
        return [(start, end, agent) for (start, agent), end in zip(self.agents, ends, strict=True)]


@dataclass(frozen=True)
class Fleet:
    seed: int
    plants: tuple[Plant, ...]
    retailer_shares: dict[str, float]

    def in_service(self, month: str) -> list[Plant]:
        start = first_day(month)
        return [plant for plant in self.plants if plant.enters_on <= start]


def build_fleet(plant_count: int, seed: int) -> Fleet:
    rng = random_stream(seed, "fleet")
    central_count = max(round(plant_count * CENTRAL_SHARE), min(plant_count - 1, len(FIRST_CENTRAL)))
    counts = count_by_kind(FIRST_CENTRAL, central_count) | count_by_kind(FIRST_SMALL, plant_count - central_count)
    # Growth that a small market has no plant for goes to hydro, so that supply keeps up with demand.
    unbuilt_mw = sum(kind.added_mw for kind in (GAS, COAL, LIQUIDS, DUAL_FUEL) if counts[kind] == 1)
    plants: list[Plant] = []
    for kind, count in counts.items():
        added_mw = kind.added_mw + (unbuilt_mw if kind is HYDRO else 0)
        plants += plants_of_kind(kind, count, added_mw, len(plants) + 1, rng)

    scale = math.sqrt(plant_count / 350)
    owned = with_agents(plants, min(round(60 * scale), plant_count // 2), rng)
    retailer_shares = shares(1 / np.arange(1.0, round(32 * scale) + 1))
    return Fleet(seed, owned, {f"R{rank:03d}": float(share) for rank, share in enumerate(retailer_shares, start=1)})


def count_by_kind(first_kinds: tuple[PlantKind, ...], total: int) -> dict[PlantKind, int]:
    counts = {kind: first_kinds[:total].count(kind) for kind in first_kinds[:total]}
    for _ in range(total - len(first_kinds)):
        counts[max(counts, key=lambda kind: kind.weight / (counts[kind] + 0.5))] += 1
    return counts


def plants_of_kind(
    kind: PlantKind, count: int, added_mw: float, first_number: int, rng: np.random.Generator
) -> list[Plant]:
    founder_count = math.ceil(count * kind.founding_mw / (kind.founding_mw + kind.added_mw))
    if count > 1 and kind.added_mw:
        founder_count = min(founder_count, count - 1)
    size_spread = 0.7 if kind is HYDRO else 0.4
    founder_shares = shares(rng.lognormal(0, size_spread, founder_count))
    entrant_shares = shares(rng.lognormal(0, size_spread, count - founder_count))
    capacities_mw = [*(kind.founding_mw * founder_shares), *(added_mw * entrant_shares)]

    # Each entrant arrives as soon as those before it fall behind a steady pace of building.
    first_year, last_year = kind.building_years
    months_waited = ((entrant_shares.cumsum() - entrant_shares) * 12 * (last_year - first_year)).astype(int).tolist()
    entry_days = [FOUNDING_DAY] * founder_count + [date(first_year + n // 12, n % 12 + 1, 1) for n in months_waited]

    plants = []
    for position, (capacity_mw, enters_on) in enumerate(zip(capacities_mw, entry_days, strict=True)):
        fuels = kind.fuels[position % len(kind.fuels)] if kind.fuels else ()
        usual_mbtu_mwh = rng.uniform(*kind.mbtu_mwh)
        heat_rates = {fuel: round(usual_mbtu_mwh * (1 + 0.05 * rank), 4) for rank, fuel in enumerate(fuels)}
        plants.append(Plant(f"P{first_number + position:04d}", kind, round(1000 * capacity_mw), enters_on, heat_rates))
    return plants


def with_agents(plants: list[Plant], agent_count: int, rng: np.random.Generator) -> tuple[Plant, ...]:
    """A few large agents hold most central plants, every agent holds something, and some plants change hands."""
    concentration = shares(1 / np.arange(1.0, agent_count + 1) ** 1.2)
    owners = rng.choice(agent_count, len(plants), p=concentration)
    owners[-agent_count:] = np.arange(agent_count)
    founders = [plant.code for plant in plants if plant.kind.firm_factor and plant.enters_on == FOUNDING_DAY]
    handovers = dict(zip(rng.permutation(founders).tolist(), HANDOVER_DAYS, strict=False))

    owned = []
    for plant, owner in zip(plants, owners.tolist(), strict=True):
        agents = [(plant.enters_on, f"G{owner + 1:03d}")]
        if plant.code in handovers:
            agents.append((handovers[plant.code], f"G{(owner + 1) % agent_count + 1:03d}"))
        owned.append(replace(plant, agents=tuple(agents)))
    return tuple(owned)
