"""Firm energy and additional available energy of hydro plants and chains."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import fsum

from data_contracts.studies.hydro import DECLARED, HYDRO_PLANTS, INFLOWS, MONTHLY_LIMITS
from python_assets.solvers.hydro.system import river_systems, volume_mm3
from python_assets.studies.hydro.example import example
from python_assets.studies.hydro.sites import read_sites, rivers_of
from python_assets.studies.model import Inputs, Result, StudyKind
from python_assets.studies.parameters import TIME_LIMIT, Parameter
from python_assets.studies.rows import place, refuse

ASSUMED = "assumed: the text of annex 3 is lacking"
RECORD = (
    Parameter("first_month", int, "The month in which years start", 5, citation=ASSUMED, minimum=1, maximum=12),
    Parameter("first_year", int, "Leave out years that start before this one", optional=True, minimum=1),
    Parameter("last_year", int, "Leave out years that start after this one", optional=True, minimum=1),
    Parameter("max_missing_days", int, "Days that a month of daily flows may lack", 0, minimum=0, maximum=27),
)
INITIAL_SHARE = Parameter(
    "initial_share", float, "Share of the useful volume held at first", 0.5, citation=ASSUMED, minimum=0, maximum=1
)
GAP = Parameter("gap", float, "Absolute gap", 1e-4, "kWh/day", "CREG 071/2006 annex 9.2", minimum=0, maximum=0.5)
YEAR_TIME_LIMIT = replace(TIME_LIMIT, description="The optimiser stops after this long on any one year", default=60.0)
YEARS_FOR_PSS = 12  # with fewer, the lowest year is the nearest to 95%


def solve(inputs: Inputs) -> Result:
    from python_assets.solvers.hydro.model import Search
    from python_assets.solvers.hydro.record import solve_system
    from python_assets.studies.hydro.inflows import RecordChoice, monthly_flows, years_of_record
    from python_assets.studies.hydro.results import hydro_result

    plants, declared = inputs.rows(HYDRO_PLANTS), inputs.rows(DECLARED)
    sites = read_sites(plants, inputs.rows(MONTHLY_LIMITS))
    refuse(
        f"{place(row)}: {row['plant']} is neither a chain nor a plant outside one. Check the code."
        for row in declared
        if row["plant"] not in {site.group for site in sites}
    )
    rivers = {row["plant"]: rivers_of(row) for row in plants}
    choice = RecordChoice(*(inputs[parameter] for parameter in RECORD))
    systems = []
    notes: list[str] = []
    for groups in river_systems(sites):
        own = {site.name: rivers[site.name] for group in groups for site in group}
        refuse(_river_problems(own))
        flows = monthly_flows(inputs.tables[INFLOWS.name], [river for names in own.values() for river in names])
        years = years_of_record(flows, choice)
        months = [month for year in years for month in year]
        river_mm3 = {
            (site, month): volume_mm3(fsum(flows[river][month].m3_s for river in names), month)
            for site, names in own.items()
            for month in months
        }
        systems.append((groups, years, river_mm3))
        missing = {river: sum(flows[river][month].missing_days for month in months) for river in flows}
        notes += _record_notes([group[0].group for group in groups], months, missing)

    search = Search(inputs[GAP], inputs[YEAR_TIME_LIMIT])
    solved = {
        plant: solved_years
        for system in systems
        for plant, solved_years in solve_system(*system, inputs[INITIAL_SHARE], search).items()
    }
    return hydro_result(solved, {row["plant"]: row["declared_kwh_day"] for row in declared}, notes)


def _river_problems(rivers: Mapping[str, Sequence[str]]) -> Iterator[str]:
    """Of plants that share their water."""
    counts = Counter(river for names in rivers.values() for river in names)
    if not counts:
        yield f"No river feeds {', '.join(rivers)}. Name one in the column rivers."
    for river in (river for river, count in counts.items() if count > 1):
        fed = ", ".join(plant for plant, names in rivers.items() if river in names)
        yield f"The river {river} is counted twice, at {fed}. Name it only where it enters."


def _record_notes(plants: Sequence[str], months: Sequence[str], missing_days: Mapping[str, int]) -> Iterator[str]:
    short = " That is too few for the 95% PSS value to differ from Base." * (len(months) < 12 * YEARS_FOR_PSS)
    yield f"{', '.join(plants)}: the whole years of record run from {months[0]} to {months[-1]}.{short}"
    for river, days in missing_days.items():
        if days:
            yield f"{river} lacks {days} days, which took the mean of their month's other days."


STUDY = StudyKind(
    "hydro-enficc",
    "Firm energy and EDA of hydro plants and chains.",
    "CREG 071/2006 arts. 35, 42, annex 9",
    "reconstructed",
    solve,
    example,
    (HYDRO_PLANTS, INFLOWS, MONTHLY_LIMITS, DECLARED),
    (*RECORD, INITIAL_SHARE, GAP, YEAR_TIME_LIMIT),
)
