"""Fuel declarations: mostly on time, now and then late or left out."""

from datetime import datetime, time, timedelta

import pyarrow as pa

from python_assets.months import first_day
from python_assets.sample.costs import supply_cop_mbtu, transport_cop_mbtu
from python_assets.sample.fleet import Fleet
from python_assets.sample.randomness import random_stream
from python_assets.sample.registry import thermal_obligations
from python_assets.sample.to_arrow import from_rows

LATE_CHANCE = 0.15
SILENT_CHANCE = 0.15
# Each lot has the rank of its fuel, its share of the monthly obligation, and its cost as a multiple of the market's.
# The shares add up to more than 1, as plants declare a little more than they need.
ONE_FUEL_LOTS = ((0, 0.7, 0.97), (0, 0.38, 1.03))
TWO_FUEL_LOTS = ((0, 0.4, 0.97), (0, 0.2, 1.03), (1, 0.48, 1.0))


def may_carry_over(month: str) -> bool:
    """Whether a plant may rely on last month's declaration. Not in December, when obligations begin."""
    return not month.endswith("-12")


def declarations_table(fleet: Fleet, month: str) -> pa.Table:
    rng = random_stream(fleet.seed, "declarations", month)
    start = datetime.combine(first_day(month), time())
    rows = []
    for position, (plant, kwh_year) in enumerate(thermal_obligations(fleet, month)):
        # No plant lapses twice running, so one earlier month is all the history that a month needs.
        may_lapse = may_carry_over(month) and (position + start.month) % 2 == 0
        luck = rng.random() if may_lapse else 1.0
        if luck < SILENT_CHANCE:
            continue
        days_ahead = 1 if luck < SILENT_CHANCE + LATE_CHANCE else int(rng.integers(14, 20))
        declared_at = start - timedelta(days=days_ahead) + timedelta(minutes=int(rng.integers(8 * 60, 17 * 60)))
        fuels = list(plant.mbtu_mwh)
        for rank, share, markup in ONE_FUEL_LOTS if len(fuels) == 1 else TWO_FUEL_LOTS:
            fuel = fuels[rank]
            rows.append(
                {
                    "month": month,
                    "plant": plant.code,
                    "fuel": fuel,
                    "supply_cop_mbtu": round(supply_cop_mbtu(fuel, month) * markup * rng.uniform(0.97, 1.03), 2),
                    "transport_cop_mbtu": round(transport_cop_mbtu(fuel, month) * rng.uniform(0.7, 1.3), 2) or None,
                    "energy_kwh": round(share * kwh_year / 12),
                    "declared_at": declared_at,
                }
            )
    return from_rows("fuel_declarations", rows)
