"""What each plant can give in a month, and at what price. Arrays run by day, hour and plant, or by day and plant."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from python_assets.months import days_in, first_day
from python_assets.sample import fleet
from python_assets.sample.costs import calm_ceiling_cop_kwh, running_cost_cop_kwh, stress_level_cop_kwh
from python_assets.sample.fleet import Plant, PlantKind
from python_assets.sample.history import dryness, has_scarcity, index_value, rain
from python_assets.sample.randomness import Floats

LARGEST_UNIT_KW = 300_000  # an outage takes out one unit, never the whole of a large plant
OUTAGE_CHANCE = 0.4  # for each plant and month
SUNLIGHT = np.clip(np.sin(np.pi * (np.arange(24) - 5.5) / 12), 0, None)
BREEZE = 1 + 0.25 * np.sin(np.pi * (np.arange(24) - 9) / 12)
WEDNESDAY = 2


def of_kind(plants: Sequence[Plant], *kinds: PlantKind) -> NDArray[np.bool_]:
    return np.array([plant.kind in kinds for plant in plants])


def availability_kw(plants: Sequence[Plant], month: str, rng: np.random.Generator) -> Floats:
    days, count = days_in(month), len(plants)
    capacity_kw = np.array([plant.capacity_kw for plant in plants], dtype=float)
    hour_of_month = np.arange(24 * days).reshape(days, 24, 1)
    outage_start = rng.integers(-72, 24 * days, count)
    outage_hours = rng.exponential(24 * 6, count) * (rng.random(count) < OUTAGE_CHANCE)
    is_out = (hour_of_month >= outage_start) & (hour_of_month < outage_start + outage_hours)
    sound_kw = capacity_kw - is_out * np.minimum(capacity_kw, LARGEST_UNIT_KW)

    # Each kind's output against its capacity: by hour, then by the day's weather.
    hourly_factor = np.ones((24, count))
    hourly_factor[:, of_kind(plants, fleet.SOLAR, fleet.SMALL_SOLAR)] = 0.85 * SUNLIGHT[:, None]
    hourly_factor[:, of_kind(plants, fleet.WIND, fleet.SMALL_WIND)] = 0.5 * BREEZE[:, None]
    hourly_factor[:, of_kind(plants, fleet.HYDRO)] = 0.97 - 0.1 * dryness(month)
    hourly_factor[:, of_kind(plants, fleet.SMALL_HYDRO)] = 0.7 * rain(month)
    hourly_factor[:, of_kind(plants, fleet.COGENERATOR)] = 0.6
    weather_loss = np.where([plant.kind.central for plant in plants], 0.04, 0.4)
    weather_loss[of_kind(plants, fleet.SOLAR, fleet.WIND)] = 0.4
    return (sound_kw * hourly_factor * (1 - weather_loss * rng.random((days, 1, count)))).round()


def must_run_share(plants: Sequence[Plant], month: str, rng: np.random.Generator) -> Floats:
    """Small, wind and solar plants give all they have; rivers keep a minimum flow; some boilers stay hot."""
    share = np.where([plant.kind.central for plant in plants], 0.0, 1.0)
    share[of_kind(plants, fleet.SOLAR, fleet.WIND)] = 1.0
    share[of_kind(plants, fleet.HYDRO)] = 0.06 if has_scarcity(month) else 0.15 * rain(month)
    stays_hot = of_kind(plants, fleet.COAL, fleet.GAS) & (rng.random((days_in(month), len(plants))) < 0.45)
    return np.where(stays_hot, 0.5, share)[:, None, :]


def water_value_cop_kwh(month: str, rng: np.random.Generator) -> Floats:
    """What hydro plants ask, by day. In a dry month it climbs past every scarcity price for some days."""
    day = np.arange(days_in(month))
    if not has_scarcity(month):
        swell = 1 + 0.15 * np.sin(day / 4 + rng.uniform(0, 2 * np.pi))
        return 0.5 * calm_ceiling_cop_kwh(month) / rain(month) * swell
    # The worst day is a working one, when demand is sure to need water.
    worst_day = (WEDNESDAY - first_day(month).weekday()) % 7 + 7 * rng.integers(1, 3)
    crisis = np.exp(-(((day - worst_day) / (3 + 5 * dryness(month))) ** 2))
    lull_cop_kwh = 0.75 * calm_ceiling_cop_kwh(month)
    peak_cop_kwh = (1.4 + 0.6 * dryness(month)) * stress_level_cop_kwh(month)
    return lull_cop_kwh + (peak_cop_kwh - lull_cop_kwh) * crisis


def offers_cop_kwh(plants: Sequence[Plant], month: str, water_cop_kwh: Floats, rng: np.random.Generator) -> Floats:
    shape = (len(water_cop_kwh), len(plants))
    costs_cop_kwh = np.array([thermal_cost_cop_kwh(plant, month) for plant in plants])
    offers = np.maximum(costs_cop_kwh * rng.uniform(1.0, 1.1, shape), index_value("ocv_hydro", month))
    follows_water = of_kind(plants, fleet.HYDRO, fleet.IMPORT)
    return np.where(follows_water, np.maximum(offers, water_cop_kwh[:, None] * rng.uniform(0.85, 1.4, shape)), offers)


def thermal_cost_cop_kwh(plant: Plant, month: str) -> float:
    """A dual-fuel plant burns its dearer fuel in a dry spell, when gas is short."""
    costs = [running_cost_cop_kwh(fuel, mbtu_mwh, month) for fuel, mbtu_mwh in plant.mbtu_mwh.items()]
    return (max if has_scarcity(month) else min)(costs, default=0.0)
