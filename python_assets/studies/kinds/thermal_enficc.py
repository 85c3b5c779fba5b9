"""Firm energy of thermal plants."""

import re
from collections.abc import Iterator
from dataclasses import fields
from math import fsum

from data_contracts.studies.firm_energy import THERMAL_PLANTS
from python_assets.sequences import grouped
from python_assets.solvers.firm_energy import DAYS_PER_YEAR, whole_kwh
from python_assets.solvers.thermal import Fuel, full_load_mbtu, supply_index, thermal_kwh_day, transport_index
from python_assets.studies.enficc_result import enficc_result
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, codes_in
from python_assets.studies.row_helpers import Row, Rows, by_column, place, refuse, rows_of

YEAR_DAYS = Parameter("year_days", int, "Days in the obligation's first year", DAYS_PER_YEAR, minimum=365, maximum=366)
GAS_FUELS = Parameter("gas_fuels", str, "Fuels that need firm transport, besides any named as gas", "GASN,GANI,GAS")

GAS_NAME = re.compile(r"(?<![A-Z])(GAS(?![ _-]*O[IÓ]?L)|GANI|GN[ILC]?(?![A-Z])|LNG|METANO|NATURAL)|NATGAS")
OTHER_NAME = re.compile(r"CARB|COAL|ACPM|DI[EÉ]SEL|FUEL|FO\d|COMBUST|OIL|JET|[KQ]U?ERO|CRUD|GLP|BAGA|BIO")
SAME_IN_A_MIX = ("capacity_mw", "ihf", "days", "mbtu_mwh")
IN_MBTU = ("supply_mbtu", "stored_mbtu", "transport_mbtu")
NEEDS = {  # if the column on the left is given, one of those on the right must be too
    "backing_mbtu": IN_MBTU,
    "imm": ("supply_mbtu",),
    "tcr": ("transport_mbtu",),
    "mix": ("supply_mbtu", "stored_mbtu"),
}
SUSPECT_DAYS = 2  # fuel that lasts no longer than this was probably given as a daily figure


def solve(inputs: Inputs) -> Result:
    year_days = inputs[YEAR_DAYS]
    rows = [row | {"days": float(year_days)} if row["days"] is None else row for row in inputs.rows(THERMAL_PLANTS)]
    plants = by_column(rows, "plant").values()
    refuse(problem for own in plants for problem in _problems(own, year_days, codes_in(inputs[GAS_FUELS])))
    mixes = [mix for own in plants for mix in _burnt_together(own)]
    fuels = [_firm_energy(mix) for mix in mixes]
    totals = [
        {
            "plant": plant,
            "enficc_kwh_day": whole_kwh(fsum(row["kwh_day"] * row["days"] for row in own) / year_days),
            "limited_by": ", ".join(sorted({row["limited_by"] for row in own})),
        }
        for plant, own in by_column(fuels, "plant").items()
    ]
    return enficc_result(totals, {"fuels": fuels}, warnings=[warning for mix in mixes for warning in _warnings(mix)])


def _firm_energy(mix: Rows) -> Row:
    first = mix[0]
    fuels = [Fuel(**{term.name: row[term.name] for term in fields(Fuel) if row[term.name] is not None}) for row in mix]
    ids, idt, needed_mbtu = first["supply_index"], fuels[0].transport_index, None
    if first["mbtu_mwh"]:
        needed_mbtu = full_load_mbtu(first["capacity_mw"], first["mbtu_mwh"], first["days"])
        ids, idt = supply_index(fuels, needed_mbtu) if ids is None else ids, transport_index(fuels, needed_mbtu)
    kwh_day, binding = thermal_kwh_day(first["capacity_mw"], first["ihf"], ids, idt)
    transported = any(row["transport_index"] is not None or row["transport_mbtu"] is not None for row in mix)
    return {
        "plant": first["plant"],
        "fuel": "+".join(row["fuel"] for row in mix),
        **{name: first[name] for name in ("capacity_mw", "ihf", "days")},
        "supply_index": ids,
        "transport_index": idt if transported else None,
        "limited_by": binding,
        "kwh_day": kwh_day,
        "full_load_mbtu": needed_mbtu,
    }


def _burnt_together(rows: Rows) -> list[list[Row]]:
    """Groups one plant's rows: one group for each mix, and one for each fuel that is burnt alone."""
    return list(grouped(rows, lambda row: (row["mix"], None if row["mix"] else row["fuel"])).values())


def _problems(rows: Rows, year_days: int, gas_fuels: set[str]) -> Iterator[str]:
    for row in rows:
        named = f"{place(row)}: {row['plant']} on {row['fuel']}"
        if _gives(row, "supply_index") == _gives(row, "supply_mbtu", "stored_mbtu"):
            yield f"{named} needs one of supply_index and supply_mbtu (with or without stored_mbtu)."
        by_index, is_gas = _gives(row, "transport_index"), row["fuel"] in gas_fuels or GAS_NAME.search(row["fuel"])
        if by_index == _gives(row, "transport_mbtu") and (by_index or is_gas):
            yield f"{named} needs one of transport_index and transport_mbtu. The index is 1 if it needs no pipeline."
        for column, needed in NEEDS.items():
            if _gives(row, column) and not _gives(row, *needed):
                yield f"{named} has {column}, which needs {' or '.join(needed)}."
        if _gives(row, *IN_MBTU) and not _gives(row, "mbtu_mwh"):
            yield f"{named} has figures in MBTU, which need the heat rate, mbtu_mwh."
    mixes = _burnt_together(rows)
    for first, *others in mixes:
        for row in others:
            if differing := [column for column in SAME_IN_A_MIX if row[column] != first[column]]:
                yield f"{place(row)}: the fuels of {row['mix']} differ in {', '.join(differing)}. Give the mix's own."
    days = [mix[0]["days"] for mix in mixes]
    if round(sum(days), 6) != year_days or not all(days):
        yield (
            f"{place(rows[0])}: the fuels of {rows[0]['plant']} run for {' + '.join(f'{each:g}' for each in days)} "
            f"days. Give each some days, {year_days} in all, or the same mix to those burnt together; days without "
            "fuel have a supply_index of 0."
        )


def _warnings(mix: Rows) -> Iterator[str]:
    for row in mix:
        if not _gives(row, "transport_index", "transport_mbtu") and not OTHER_NAME.search(row["fuel"]):
            yield (
                f"{place(row)}: the fuel {row['fuel']} is not known, and was taken not to be natural gas. Give its "
                "transport_index, which is 1 if it needs no pipeline."
            )
        for column in ("supply_mbtu", "transport_mbtu"):
            if row[column] and row["days"] > 10 * SUSPECT_DAYS:
                days = row[column] / full_load_mbtu(row["capacity_mw"], row["mbtu_mwh"], 1)
                if days <= SUSPECT_DAYS:
                    yield (
                        f"{place(row)}: the {column} of {row['plant']} lasts {days:.2g} days at full load. It must be "
                        f"the total for all {row['days']:g} days of the year on {row['fuel']}, not a daily figure."
                    )


def _gives(row: Row, *columns: str) -> bool:
    return any(row[column] is not None for column in columns)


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
    "CREG 071/2006 art. 36, annex 3.2",
    "reading: the formulas follow their legends",
    InForce(2006),
    solve,
    example,
    (THERMAL_PLANTS,),
    (YEAR_DAYS, GAS_FUELS),
)
