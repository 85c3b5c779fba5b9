"""Firm energy of wind and solar plants."""

import math
from collections.abc import Iterator, Mapping

from data_contracts.studies.firm_energy import MONTHLY_ENERGY, RENEWABLE_PLANTS
from python_assets.months import days_in, describe_months, month_range
from python_assets.solvers.firm_energy import full_load_kwh_day, whole_kwh
from python_assets.studies.enficc_result import enficc_result
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, share_parameter
from python_assets.studies.row_helpers import Row, Rows, by_column, place, refuse, rows_of

SOURCE = "XM's practice"
LEAST_HOURS = 1  # at full load, a day. A best month below it suggests figures in MWh, or daily ones
CAP_HOURS = {
    technology: Parameter(
        f"{technology}_cap_hours", float, "Most hours a day at full load", hours, citation=SOURCE, minimum=0, maximum=24
    )
    for technology, hours in (("wind", 24.0), ("solar", 12.0))
}
UNMEASURED = {
    technology: share_parameter(f"{technology}_factor", "Factor without site measurements", factor, SOURCE)
    for technology, factor in (("wind", 0.6), ("solar", 0.8))
}


def solve(inputs: Inputs) -> Result:
    plants, series = inputs.rows(RENEWABLE_PLANTS), by_column(inputs.rows(MONTHLY_ENERGY), "plant")
    refuse(_problems(plants, series))
    return enficc_result(
        [_plant(inputs, plant, series[plant["plant"]]) for plant in plants],
        warnings=[warning for plant in plants for warning in _warnings(plant, series[plant["plant"]])],
    )


def _warnings(plant: Row, series: Rows) -> Iterator[str]:
    best = max(series, key=lambda row: row["kwh"] / days_in(row["month"]))
    hours = best["kwh"] / days_in(best["month"]) / full_load_kwh_day(plant["capacity_mw"], 1)
    if not LEAST_HOURS <= hours <= CAP_HOURS[plant["technology"]].default:
        yield (
            f"{place(best)}: in its best month {plant['plant']} makes as much as {hours:,.2f} hours a day at its "
            f"capacity of {plant['capacity_mw']:g} MW. Check that energy is the month's kWh, and capacity is in MW."
        )


def _problems(plants: Rows, series: Mapping[str, Rows]) -> Iterator[str]:
    for name in sorted(series.keys() - {plant["plant"] for plant in plants}):
        yield f"{place(series[name][0])}: {name} is not in {RENEWABLE_PLANTS.name}. Add it, or remove its rows."
    for plant in plants:
        months = {row["month"] for row in series.get(plant["plant"], [])}
        if len(months) < 12:
            yield f"{place(plant)}: {plant['plant']} has {len(months)} months of energy. Give it a year or more."
        elif gaps := set(month_range(min(months), max(months))) - months:
            yield f"{MONTHLY_ENERGY.name} lacks {describe_months(gaps)} for {plant['plant']}. Fill the gap."


def _plant(inputs: Inputs, plant: Row, series: Rows) -> Row:
    technology = plant["technology"]
    kwh_day = {row["month"]: row["kwh"] / days_in(row["month"]) for row in series}
    factor = 1.0 if plant["measured"] == "yes" else inputs[UNMEASURED[technology]]
    lowest_month = min(sorted(kwh_day), key=kwh_day.__getitem__)
    cap_kwh_day = full_load_kwh_day(plant["capacity_mw"], inputs[CAP_HOURS[technology]]) * (1 - plant["ihf"])
    return {
        "plant": plant["plant"],
        "technology": technology,
        "months": len(kwh_day),
        "lowest_month": lowest_month,
        "factor": factor,
        "lowest_kwh_day": kwh_day[lowest_month],
        "cap_kwh_day": cap_kwh_day,
        "enficc_kwh_day": whole_kwh(factor * min(kwh_day[lowest_month], cap_kwh_day)),
    }


def example() -> Example:
    plants = rows_of(
        "plant technology capacity_mw ihf measured",
        ("SUN1", "solar", 80, 0.02, "no"),
        ("WIND1", "wind", 100, 0.05, "yes"),
    )
    energy = [
        {"plant": plant, "month": month, "kwh": round(mean_kwh * (1 + swing * math.sin(index * 0.53)))}
        for plant, mean_kwh, swing in (("SUN1", 13e6, 0.15), ("WIND1", 33e6, 0.55))
        for index, month in enumerate(month_range("2014-01", "2023-12"))
    ]
    return Example({RENEWABLE_PLANTS.name: plants, MONTHLY_ENERGY.name: energy})


STUDY = StudyKind(
    "renewable-enficc",
    "Firm energy of wind and solar plants.",
    "XM's practice; CREG 071/2006 has no rule for them",
    "reconstructed",
    InForce(2023, remark="CREG 101 006 and 101 007 of 2023, whose texts we lack, govern."),
    solve,
    example,
    (RENEWABLE_PLANTS, MONTHLY_ENERGY),
    (*CAP_HOURS.values(), *UNMEASURED.values()),
)
