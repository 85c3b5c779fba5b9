"""Solved years as the study's tables, plots and notes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from fractions import Fraction

from python_assets.solvers.firm_energy import DAYS_PER_YEAR, verified_declaration
from python_assets.solvers.hydro.system import net_kwh_day
from python_assets.solvers.hydro.years import SolvedYear, eda_year, exceedance_curve, year_at
from python_assets.studies.hydro.plots import critical_year_plot, exceedance_plot
from python_assets.studies.model import Result, Status
from python_assets.studies.row_helpers import Row

FORMER_PSS = 0.95  # CREG 071/2006 art. 35 until 2018; the pss95 columns always give it
VOLUME_DECIMALS = 6  # a cubic metre


def hydro_result(
    solved: Mapping[str, Sequence[SolvedYear]], declared: Mapping[str, float], pss_percent: float
) -> Result:
    tables: dict[str, list[Row]] = {"enficc": [], "years": [], "eda": [], "operation": []}
    plots, notes = {}, []
    for plant, years in sorted(solved.items()):
        base, pss = year_at(years, 1), year_at(years, Fraction(str(pss_percent)) / 100)
        declaration = verified_declaration(
            declared.get(plant, base.enficc_kwh_day), base.enficc_kwh_day, pss.enficc_kwh_day
        )
        accepted = float(declaration.accepted_kwh_day)
        summary = _summary(plant, years, base, pss, accepted)
        curve = list(_years(plant, years))
        tables["enficc"].append(summary)
        tables["years"] += curve
        tables["eda"] += _eda(plant, accepted, eda_year(accepted, base, pss))
        tables["operation"] += (row for year in years for row in _operation(plant, year))
        plots[f"exceedance {plant}"] = exceedance_plot(summary, curve, pss_percent)
        plots[f"critical year {plant}"] = critical_year_plot(plant, base.enficc_kwh_day, list(_operation(plant, base)))
        if pss is base and pss_percent < 100:
            notes.append(f"{plant}: of its {len(years)} years, the lowest is the nearest to {pss_percent:g}% PSS.")
        if declaration.outcome == "fell_back":
            notes.append(f"{plant} declared more than its {pss_percent:g}% PSS value, so Base is used (art. 35).")
        if not base.enficc_kwh_day:
            notes.append(
                f"{plant} has no firm energy in the year from {base.year.months[0]}: in some month it can turbine "
                "nothing, as when it is below its minimum guide curve. See the table operation."
            )
    figures = {
        "plants": len(solved),
        "base_kwh_day": sum(row["base_kwh_day"] for row in tables["enficc"]),
        "pss95_kwh_day": sum(row["pss95_kwh_day"] for row in tables["enficc"]),
        "pss_percent": pss_percent,
        "pss_kwh_day": sum(row["pss_kwh_day"] for row in tables["enficc"]),
    }
    optimal = all(row["optimal"] for row in tables["years"])
    return Result(figures, tables, Status.of_search(optimal), plots, notes=notes)


def _summary(plant: str, years: Sequence[SolvedYear], base: SolvedYear, pss: SolvedYear, accepted: float) -> Row:
    pss95 = year_at(years, FORMER_PSS)
    return {
        "plant": plant,
        "years": len(years),
        "base_kwh_day": base.enficc_kwh_day,
        "base_year": base.year.months[0],
        "pss95_kwh_day": pss95.enficc_kwh_day,
        "pss95_year": pss95.year.months[0],
        "base_kwh_year": base.enficc_kwh_day * DAYS_PER_YEAR,
        "accepted_kwh_day": accepted,
        "pss_kwh_day": pss.enficc_kwh_day,
        "pss_year": pss.year.months[0],
    }


def _years(plant: str, years: Sequence[SolvedYear]) -> Iterator[Row]:
    for probability, solved in sorted(exceedance_curve(years), key=lambda point: point[1].year.months[0]):
        simulated = solved.simulated_kwh_day
        yield {
            "plant": plant,
            "year_from": solved.year.months[0],
            "enficc_kwh_day": solved.enficc_kwh_day,
            "pss": float(probability),
            "simulated_kwh_day": None if simulated is None else round(simulated, 2),
            "optimal": solved.schedule.optimal,
        }


def _eda(plant: str, accepted_kwh_day: float, solved: SolvedYear) -> Iterator[Row]:
    for month in solved.year.months:
        generation = solved.generation_kwh_day(month)
        eda = max(0.0, generation - accepted_kwh_day)
        yield {"plant": plant, "month": month, "generation_kwh_day": generation, "eda_kwh_day": eda}


def _operation(plant: str, solved: SolvedYear) -> Iterator[Row]:
    for month in solved.year.months:
        for site in solved.year.sites:
            operation = solved.schedule.operations[site.name, month]
            water = {"inflow_mm3": solved.year.inflow_mm3[site.name, month], "losses_mm3": site.losses_mm3(month)}
            yield {
                "plant": plant,
                "site": site.name,
                "month": month,
                **{name: round(float(mm3), VOLUME_DECIMALS) for name, mm3 in (water | asdict(operation)).items()},
                "net_kwh_day": round(net_kwh_day(site, month, operation)),
            }
