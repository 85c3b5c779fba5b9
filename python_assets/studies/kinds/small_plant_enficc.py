"""Firm energy of plants that are not centrally dispatched."""

from data_contracts.studies.firm_energy import SMALL_PLANTS
from python_assets.solvers.firm_energy import small_plant_kwh_day, whole_kwh
from python_assets.studies.enficc import enficc_result
from python_assets.studies.model import Example, Inputs, Result, StudyKind
from python_assets.studies.rows import rows_of


def solve(inputs: Inputs) -> Result:
    return enficc_result(
        [
            {name: row[name] for name in SMALL_PLANTS.column_names}
            | {"enficc_kwh_day": whole_kwh(small_plant_kwh_day(row["capacity_mw"], row["availability"]))}
            for row in inputs.rows(SMALL_PLANTS)
        ]
    )


def example() -> Example:
    plants = rows_of("plant capacity_mw availability", ("SMALL1", 19.9, 0.35), ("SMALL2", 4.5, 0.6))
    return Example({SMALL_PLANTS.name: plants})


STUDY = StudyKind(
    "small-plant-enficc",
    "Firm energy of plants not centrally dispatched.",
    "CREG 071/2006 art. 37",
    "reconstructed",
    solve,
    example,
    (SMALL_PLANTS,),
)
