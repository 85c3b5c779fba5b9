"""Firm energy of thermal plants."""

from collections.abc import Iterator
from math import fsum

from data_contracts.studies.firm_energy import THERMAL_PLANTS
from python_assets.solvers.firm_energy import DAYS_PER_YEAR, fuel_index, thermal_kwh_day, whole_kwh
from python_assets.studies.enficc import enficc_result
from python_assets.studies.model import Example, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, codes_in
from python_assets.studies.rows import Row, Rows, by_column, place, refuse, rows_of

YEAR_DAYS = Parameter("year_days", int, "Days in the year", DAYS_PER_YEAR, minimum=365, maximum=366)
GAS_FUELS = Parameter("gas_fuels", str, "The fuels that need firm transport", "GASN,GANI,GAS")


def solve(inputs: Inputs) -> Result:
    year_days, plants = inputs[YEAR_DAYS], by_column(inputs.rows(THERMAL_PLANTS), "plant")
    refuse(problem for rows in plants.values() for problem in _problems(rows, year_days, codes_in(inputs[GAS_FUELS])))
    fuels = [_fuel(row, year_days) for rows in plants.values() for row in rows]
    totals = [
        {"plant": plant, "enficc_kwh_day": whole_kwh(fsum(row["kwh_day"] * row["days"] for row in rows) / year_days)}
        | {"limited_by": ", ".join(sorted({row["limited_by"] for row in rows}))}
        for plant, rows in by_column(fuels, "plant").items()
    ]
    return enficc_result(totals, {"fuels": fuels})


def _problems(rows: Rows, year_days: int, gas_fuels: set[str]) -> Iterator[str]:
    for row in rows:
        for term in ("supply", "transport"):
            given = [name for name in (f"{term}_index", f"{term}_mbtu") if row[name] is not None]
            if len(given) == 2 or (not given and (term == "supply" or row["fuel"] in gas_fuels)):
                yield f"{place(row)}: {row['plant']} on {row['fuel']} needs one of {term}_index and {term}_mbtu."
            if row[f"{term}_mbtu"] is not None and row["mbtu_mwh"] is None:
                yield f"{place(row)}: {term}_mbtu needs the heat rate, mbtu_mwh."
    days = [_days(row, year_days) for row in rows]
    if round(sum(days), 6) != year_days or not all(days):
        yield (
            f"{place(rows[0])}: the fuels of {rows[0]['plant']} run for {' + '.join(f'{each:g}' for each in days)} "
            f"days. Give each some days, {year_days} in all; days without fuel have a supply_index of 0."
        )


def _days(row: Row, year_days: int) -> float:
    return float(year_days if row["days"] is None else row["days"])


def _fuel(row: Row, year_days: int) -> Row:
    days = _days(row, year_days)
    supply, transport = (
        row[f"{term}_index"]
        if row[f"{term}_mbtu"] is None
        else fuel_index(row[f"{term}_mbtu"], row["capacity_mw"], row["mbtu_mwh"], days)
        for term in ("supply", "transport")
    )
    kwh_day, binding = thermal_kwh_day(row["capacity_mw"], row["ihf"], supply, 1 if transport is None else transport)
    terms = {"days": days, "supply_index": supply, "transport_index": transport}
    return (
        {name: row[name] for name in ("plant", "fuel", "capacity_mw", "ihf")}
        | terms
        | {
            "limited_by": binding,
            "kwh_day": kwh_day,
        }
    )


def example() -> Example:
    plants = rows_of(
        "plant fuel capacity_mw ihf days mbtu_mwh supply_index supply_mbtu transport_index",
        ("COAL1", "CARB", 150, 0.08, None, None, 1, None, None),
        ("DUAL1", "GASN", 200, 0.05, 265, 7.5, None, 7_632_000, 0.9),
        ("DUAL1", "ACPM", 190, 0.05, 100, None, 1, None, None),
    )
    return Example({THERMAL_PLANTS.name: plants})


STUDY = StudyKind(
    "thermal-enficc",
    "Firm energy of thermal plants.",
    "CREG 071/2006 arts. 36, 40",
    "reconstructed",
    solve,
    example,
    (THERMAL_PLANTS,),
    (YEAR_DAYS, GAS_FUELS),
)
