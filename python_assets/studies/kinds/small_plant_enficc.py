"""Firm energy of plants that are not centrally dispatched."""

from data_contracts.studies.firm_energy import SMALL_PLANTS
from python_assets.sequences import listed
from python_assets.solvers.firm_energy import full_load_kwh_day, whole_kwh
from python_assets.studies.enficc_result import enficc_result
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import share_parameter
from python_assets.studies.row_helpers import rows_of

UNDECLARED = share_parameter(
    "default_availability", "Availability of a plant that declares none", 0.35, "CREG 071/2006 annex 3.3"
)


def solve(inputs: Inputs) -> Result:
    plants, silent = [], []
    for row in inputs.rows(SMALL_PLANTS):
        if row["availability"] is None:
            row["availability"] = inputs[UNDECLARED]
            silent.append(row["plant"])
        kwh_day = whole_kwh(full_load_kwh_day(row["capacity_mw"]) * row["availability"])
        plants.append({name: row[name] for name in SMALL_PLANTS.column_names} | {"enficc_kwh_day": kwh_day})
    note = f"No availability is declared for {listed(silent, 10)}, so {inputs[UNDECLARED]:g} was taken (annex 3.3)."
    return enficc_result(plants, notes=[note] if silent else [])


def example() -> Example:
    plants = rows_of("plant capacity_mw availability", ("SMALL1", 19.9, 0.35), ("SMALL2", 4.5, 0.6))
    return Example({SMALL_PLANTS.name: plants})


STUDY = StudyKind(
    "small-plant-enficc",
    "Firm energy of plants not centrally dispatched.",
    "CREG 071/2006 art. 37, annex 3.3",
    "stated",
    InForce(2006),
    solve,
    example,
    (SMALL_PLANTS,),
    (UNDECLARED,),
)
