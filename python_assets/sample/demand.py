"""What consumers ask for in a month, and what they give up when the system is under stress."""

from dataclasses import dataclass

import numpy as np

from python_assets.months import days_in, first_day
from python_assets.sample.history import daily_demand_kwh, dryness
from python_assets.sample.randomness import Floats, shares

# fmt: off
HOURLY_SHAPE = np.array([
    86, 83, 81, 80, 82, 87, 90, 95, 100, 103, 107, 110, 108, 108, 109, 108, 107, 107, 116, 118, 114, 107, 98, 91,
], dtype=float)
# fmt: on
WEEKDAY_SHAPE = np.array([1.01, 1.03, 1.035, 1.035, 1.03, 0.975, 0.885])  # Monday first
EVENING_PEAK = np.isin(np.arange(1, 25), (19, 20, 21))
RATIONING_DRYNESS = 0.9
RATIONED_DAYS = 2


@dataclass(frozen=True)
class Demand:
    """Each array runs by day and hour."""

    wanted_kwh: Floats
    response_kwh: Floats
    rationed_kwh: Floats
    exports_kwh: Floats


def month_demand(month: str, stress: Floats, rng: np.random.Generator) -> Demand:
    """`stress` is each day's value of water, divided by the highest scarcity price."""
    days = days_in(month)
    weekdays = (first_day(month).weekday() + np.arange(days)) % 7
    heat = 1 + 0.025 * dryness(month)
    daily_kwh = daily_demand_kwh(month) * heat * WEEKDAY_SHAPE[weekdays] * rng.normal(1, 0.008, days)
    wanted_kwh = np.outer(daily_kwh, shares(HOURLY_SHAPE)) * rng.normal(1, 0.005, (days, 24))

    # Demand response is tested once a month even if it is never needed.
    is_called = (stress > 1) | (stress == stress.max())
    is_rationed = (stress >= np.sort(stress)[-RATIONED_DAYS]) & (dryness(month) > RATIONING_DRYNESS)
    return Demand(
        wanted_kwh=wanted_kwh,
        response_kwh=wanted_kwh * np.outer(is_called, EVENING_PEAK) * rng.uniform(0.004, 0.008, (days, 24)),
        rationed_kwh=wanted_kwh * np.outer(is_rationed, EVENING_PEAK) * rng.uniform(0.01, 0.03, (days, 24)),
        exports_kwh=wanted_kwh * rng.uniform(0, 0.02, (days, 1)) * (1 - 0.8 * dryness(month)),
    )
