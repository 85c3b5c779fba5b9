"""The forced-outage index of each unit, from its records or its age."""

from collections.abc import Iterator
from datetime import date, timedelta
from math import fsum

from data_contracts.studies.outages import OUTAGES, UNITS
from python_assets.errors import InputError
from python_assets.months import add_months, describe_months, first_day, month_of, month_range
from python_assets.sequences import grouped
from python_assets.solvers.outages import Spell, counted_history, hours_in
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, share_parameter
from python_assets.studies.row_helpers import Row, Rows, by_column, place, refuse, rows_of

ANNEX = "CREG 071/2006 annex 3.4.1"
DECIMALS = 4  # annex 5.2
# Each technology's position in the parameters that list four values.
CLASS_OF = {"gas": 0, "liquid": 0, "coal": 1, "other": 1, "hydro": 2, "wind": 3, "solar": 3}
CLASSES = "gas and liquids, coal and others, hydro, wind and solar"

ON = Parameter("on", date, "The day of the calculation; records count up to the month before")
FIRST_YEAR = share_parameter("first_year_ihf", f"IHF in the first year, for {CLASSES}", (0.2, 0.3, 0.15, 0.1), ANNEX)
SECOND_YEAR = share_parameter(
    "second_year_ihf", "The most in the second, in the same order", (0.15, 0.2, 0.1, 0.06), ANNEX
)
MAINTENANCE = share_parameter(
    "maintenance_share", "Most backed maintenance in a year, in that order", (0.2, 0.3, 0.15, 0.3), ANNEX
)
NEW_PLANT = share_parameter("new_plant_ihf", "IHF foreseen for a new or special unit after its first year", 0.05, ANNEX)
SUFFICIENT = share_parameter(
    "sufficient_share", "A record suffices above this share of its hours", 0.2, "CREG 071/2006 art. 2"
)


def solve(inputs: Inputs) -> Result:
    units, records = inputs.rows(UNITS), by_column(inputs.rows(OUTAGES), "plant")
    by_class = (FIRST_YEAR, SECOND_YEAR, MAINTENANCE)
    refuse(f"{each.option} needs four values: {CLASSES}." for each in by_class if len(inputs[each]) != 4)
    capacities = {unit["plant"]: unit["capacity_mw"] for unit in units}
    refuse(problem for plant, rows in records.items() for problem in _problems(rows, capacities.get(plant)))
    warnings: list[str] = []
    rows = [_unit(inputs, unit, records.get(unit["plant"], []), warnings) for unit in units]
    return Result({"plants": len(rows)}, {"ihf": rows}, warnings=warnings)


def _problems(records: Rows, capacity_mw: float | None) -> Iterator[str]:
    plant = records[0]["plant"]
    if capacity_mw is None:
        yield f"{place(records[0])}: {plant} is not in {UNITS.name}. Add it, or remove its rows."
        return
    for row in records:
        left_mw = row["available_mw"]
        if left_mw is not None and left_mw > capacity_mw:
            yield f"{place(row)}: available_mw is above the capacity of {plant}, {capacity_mw:g} MW. Check its unit."
        elif (row["state"] == "forced" and left_mw) or (row["state"] == "operating" and left_mw == 0):
            yield f"{place(row)}: a derated unit is operating, and one with no available_mw is out. Check the state."
    for month, rows in grouped(records, lambda row: month_of(row["date"])).items():
        if round(hours := fsum(row["hours"] for row in rows), 6) > hours_in([month]):
            yield (
                f"{place(rows[0])}: {plant} has {hours:g} hours in {month}, which has {hours_in([month])}. Split an "
                "event at the month's end, and count no hour twice."
            )


def _unit(inputs: Inputs, unit: Row, records: Rows, warnings: list[str]) -> Row:
    plant, own = unit["plant"], CLASS_OF[unit["technology"]]
    first_whole_month = add_months(month_of(unit["online_on"] - timedelta(days=1)), 1)
    operated = month_range(first_whole_month, add_months(month_of(inputs[ON]), -1))
    if len(operated) < 12:
        later = inputs[NEW_PLANT] if unit["new_or_special"] == "yes" else inputs[SECOND_YEAR][own]
        return {"plant": plant, "ihf": inputs[FIRST_YEAR][own], "later_ihf": later, "basis": "first-year default"}

    spells = [
        Spell(month_of(row["date"]), row["state"], row["hours"], (row["available_mw"] or 0) / unit["capacity_mw"])
        for row in records
    ]
    history = counted_history(spells, operated, inputs[MAINTENANCE][own], inputs[SUFFICIENT])
    if (ihf := history.hours.ihf) is None:
        raise InputError(
            f"{place(unit)}: {plant} has no hours of operation or forced outage in {describe_months(history.months)}. "
            f"Give them in {OUTAGES.name}."
        )
    if silent := set(history.examined) - {spell.month for spell in spells}:
        warnings.append(f"{plant} has no record for {describe_months(silent)}, so it was taken to be in reserve.")
    basis = history.basis
    if basis == "first year" and ihf > inputs[SECOND_YEAR][own]:
        ihf, basis = inputs[SECOND_YEAR][own], "second-year limit"
    return {
        "plant": plant,
        "ihf": round(ihf, DECIMALS),
        "later_ihf": round(ihf, DECIMALS),
        "basis": basis,
        "first_month": history.months[0],
        "last_month": history.months[-1],
        **{f"{name}_hours": round(hours, 6) for name, hours in vars(history.hours).items()},
    }


def example() -> Example:
    units = rows_of(
        " ".join(UNITS.column_names),
        ("COAL1", "coal", 150, date(2010, 6, 1), None),
        ("SUN1", "solar", 80, date(2025, 9, 1), "yes"),
    )
    each_month = (
        ("operating", 510, None),
        ("operating", 60, 100),
        ("forced", 30, None),
        ("backed_maintenance", 48, None),
    )
    outages = rows_of(
        " ".join(OUTAGES.column_names),
        *(("COAL1", first_day(month), *spell) for month in month_range("2022-01", "2024-12") for spell in each_month),
    )
    return Example({UNITS.name: units, OUTAGES.name: outages}, {ON.name: date(2025, 1, 15)})


STUDY = StudyKind(
    "ihf",
    "The forced-outage index of plants and units.",
    "CREG 071/2006 art. 2, annex 3.4.1",
    "reading: the formulas follow their legends; the defaults are stated",
    InForce(
        2020, None, ON.name, "The index dates from 2006, and these conditions for maintenance from CREG 127 of 2020."
    ),
    solve,
    example,
    (UNITS, OUTAGES),
    (ON, FIRST_YEAR, SECOND_YEAR, MAINTENANCE, NEW_PLANT, SUFFICIENT),
)
