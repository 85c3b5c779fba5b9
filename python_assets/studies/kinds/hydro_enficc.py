"""Firm energy and additional available energy of hydro plants and chains."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from data_contracts.studies.hydro import DECLARED, HYDRO_PLANTS, INFLOWS, MONTHLY_LIMITS
from python_assets.solvers.hydro.system import upstream_first
from python_assets.studies.hydro.example import example
from python_assets.studies.hydro.sites import read_sites, rivers_of
from python_assets.studies.model import InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import TIME_LIMIT, Parameter, share_parameter
from python_assets.studies.row_helpers import place, refuse

if TYPE_CHECKING:
    import pyarrow as pa

ANNEX = "CREG 071/2006 annex 3"
RECORD = (
    Parameter("first_month", int, "The month in which years start", 5, citation=f"{ANNEX}.1.2", minimum=1, maximum=12),
    Parameter("first_year", int, "Leave out years that start before this one", optional=True, minimum=1),
    Parameter("last_year", int, "Leave out years that start after this one", optional=True, minimum=1),
    Parameter("max_missing_days", int, "Days that a month of daily flows may lack", 0, minimum=0, maximum=27),
)
PSS = Parameter(
    "pss",
    float,
    "The X of ENFICC X% PSS, which each call sets; 98 in the latest",
    95.0,
    "per cent",
    f"{ANNEX}.1.5",
    minimum=0,
    maximum=100,
)
INITIAL_SHARE = share_parameter("initial_share", "Share of the useful volume held at first", 0.5, f"{ANNEX}.1.3")
GAP = Parameter("gap", float, "Absolute gap", 1e-4, "kWh/day", "CREG 071/2006 annex 9.2", minimum=0, maximum=0.5)
YEAR_TIME_LIMIT = replace(TIME_LIMIT, description="The optimiser stops after this long on any one year", default=60.0)


def solve(inputs: Inputs) -> Result:
    from python_assets.solvers.hydro.optimisation import Search
    from python_assets.solvers.hydro.years import solve_system
    from python_assets.studies.hydro.horizons import plant_horizons
    from python_assets.studies.hydro.inflows import RecordChoice
    from python_assets.studies.hydro.results import hydro_result

    plants, declared = inputs.rows(HYDRO_PLANTS), inputs.rows(DECLARED)
    sites = read_sites(plants, inputs.rows(MONTHLY_LIMITS))
    refuse(
        f"{place(row)}: {row['plant']} is neither a chain nor a plant outside one. Check the code."
        for row in declared
        if row["plant"] not in {site.group for site in sites}
    )
    groups, rivers = upstream_first(sites), {row["plant"]: rivers_of(row) for row in plants}
    choice = RecordChoice(*(inputs[parameter] for parameter in RECORD))
    horizons = plant_horizons(groups, rivers, inputs.tables[INFLOWS.name], choice)
    search = Search(inputs[GAP], inputs[YEAR_TIME_LIMIT])
    solved = solve_system(groups, horizons.years, horizons.river_mm3, inputs[INITIAL_SHARE], search)
    result = hydro_result(solved, {row["plant"]: row["declared_kwh_day"] for row in declared}, inputs[PSS])
    as_share = [f"--pss is in per cent, so {inputs[PSS]:g} asks for the wettest years."] * (0 < inputs[PSS] <= 1)
    return replace(result, notes=[*horizons.notes, *result.notes], warnings=[*horizons.warnings, *as_share])


def _read_inflows(path: Path, *how: Any) -> "pa.Table":
    from python_assets.studies.hydro.inflow_files import read_inflows

    return read_inflows(path, *how)


STUDY = StudyKind(
    "hydro-enficc",
    "Firm energy and EDA of hydro plants and chains.",
    "CREG 071/2006 arts. 35, 42, annexes 3.1, 9",
    "stated, with readings; the model follows the words of annex 9",
    InForce(2006, remark="Until 2018 the limit of a declaration was 95% PSS; each call now sets its own (--pss)."),
    solve,
    example,
    (HYDRO_PLANTS, INFLOWS, MONTHLY_LIMITS, DECLARED),
    (PSS, *RECORD, INITIAL_SHARE, GAP, YEAR_TIME_LIMIT),
    readers={INFLOWS.name: _read_inflows},
)
