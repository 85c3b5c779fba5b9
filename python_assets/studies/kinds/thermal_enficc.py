"""Firm energy of thermal plants."""

from dataclasses import fields
from math import fsum

from data_contracts.studies.firm_energy import THERMAL_PLANTS
from python_assets.solvers.firm_energy import DAYS_PER_YEAR, whole_kwh
from python_assets.solvers.thermal import Fuel, full_load_mbtu, supply_index, thermal_kwh_day, transport_index
from python_assets.studies.enficc import enficc_result
from python_assets.studies.in_force import InForce
from python_assets.studies.model import Example, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, codes_in
from python_assets.studies.rows import Row, Rows, by_column, refuse, rows_of
from python_assets.studies.thermal.checks import burnt_together, doubts, problems

YEAR_DAYS = Parameter("year_days", int, "Days in the obligation's first year", DAYS_PER_YEAR, minimum=365, maximum=366)
GAS_FUELS = Parameter("gas_fuels", str, "Fuels that need firm transport, besides any named as gas", "GASN,GANI,GAS")


def solve(inputs: Inputs) -> Result:
    year_days = inputs[YEAR_DAYS]
    rows = [row | {"days": float(year_days)} if row["days"] is None else row for row in inputs.rows(THERMAL_PLANTS)]
    plants = by_column(rows, "plant").values()
    refuse(problem for own in plants for problem in problems(own, year_days, codes_in(inputs[GAS_FUELS])))
    mixes = [mix for own in plants for mix in burnt_together(own)]
    fuels = [_firm_energy(mix) for mix in mixes]
    totals = [
        {
            "plant": plant,
            "enficc_kwh_day": whole_kwh(fsum(row["kwh_day"] * row["days"] for row in own) / year_days),
            "limited_by": ", ".join(sorted({row["limited_by"] for row in own})),
        }
        for plant, own in by_column(fuels, "plant").items()
    ]
    return enficc_result(totals, {"fuels": fuels}, warnings=[doubt for mix in mixes for doubt in doubts(mix)])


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
