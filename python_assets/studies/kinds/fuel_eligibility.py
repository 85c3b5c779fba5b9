"""Whether a thermal project's fuel is cheap enough for it to bid (CREG 140/2017 art. 20; 101 066/2024 art. 38)."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from data_contracts.studies.fuels import CANDIDATES, FUEL_COSTS
from python_assets.months import days_in, month_of
from python_assets.quantities import KWH_PER_MWH, as_typed
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import Row, Rows, by_column, place, refuse, rows_of

PE_FUEL = Parameter("pe_fuel_cop_kwh", float, "The fuel part of the month's PE", unit="COP/kWh", positive=True)
PME = Parameter("pme_cop_kwh", float, "The month's PME, later called PES", unit="COP/kWh", positive=True)
OCV = Parameter("ocv_cop_kwh", float, "The month's other variable costs", unit="COP/kWh", minimum=0)


def solve(inputs: Inputs) -> Result:
    costs, candidates = inputs.rows(FUEL_COSTS), inputs.rows(CANDIDATES)
    month = max((month_of(row["date"]) for row in costs), default=None)
    by_fuel = by_column([row for row in costs if month_of(row["date"]) == month], "fuel")
    refuse([*_gaps(by_fuel), *(problem for row in candidates for problem in _problems(row, by_fuel))])
    cpc = {fuel: _average_cost_cop_mbtu(rows) for fuel, rows in by_fuel.items()}
    tests = [_test_fuel(inputs, row, cpc) for row in candidates]
    plants = by_column(tests, "plant").values()
    figures = {
        "plants": len(plants),
        "eligible_plants": sum(all(row["eligible"] for row in rows) for rows in plants),
        "cpc_month": month,
    }
    fuels = [
        {"fuel": fuel, "month": month, "plants": len(by_column(rows, "plant")), "cpc_cop_mbtu": float(cpc[fuel])}
        for fuel, rows in by_fuel.items()
    ]
    return Result(figures, {"eligibility": tests, "cpc": fuels})


def _gaps(by_fuel: Mapping[str, Rows]) -> Iterator[str]:
    """The formula divides by plants times days, so a missing day would count as free fuel."""
    for fuel, costs in by_fuel.items():
        for plant, rows in by_column(costs, "plant").items():
            month = month_of(rows[0]["date"])
            if missing := sorted(set(range(1, days_in(month) + 1)) - {row["date"].day for row in rows}):
                days = ", ".join(map(str, missing))
                yield f"{FUEL_COSTS.name} lacks {fuel} of {plant} on days {days} of {month}. CPC needs the whole month."


def _problems(row: Row, by_fuel: Mapping[str, Rows]) -> Iterator[str]:
    computed, given = row["fuel"] in by_fuel, row["cpc_cop_mbtu"] is not None
    if computed and given:
        yield f"{place(row)}: {row['fuel']} has costs in {FUEL_COSTS.name}, which set its CPC. Empty cpc_cop_mbtu."
    if not (computed or given or row["fossil"] == "no"):
        yield f"{place(row)}: {row['fuel']} has no costs in the last month of {FUEL_COSTS.name}. Give cpc_cop_mbtu."


def _average_cost_cop_mbtu(costs: Rows) -> Decimal:
    """CPC: the mean cost of supply and transport, over every plant and day of the month."""
    daily = [as_typed(row["supply_cop_mbtu"]) + as_typed(row["transport_cop_mbtu"]) for row in costs]
    return sum(daily, Decimal()) / len(daily)


def _test_fuel(inputs: Inputs, row: Row, cpc: Mapping[str, Decimal]) -> Row:
    named = {"plant": row["plant"], "fuel": row["fuel"]}
    if row["fossil"] == "no":  # 140 art. 20 par. 2
        return named | {"eligible": True, "exempt": True}
    cost = cpc[row["fuel"]] if row["fuel"] in cpc else as_typed(row["cpc_cop_mbtu"])
    cvce = as_typed(row["mbtu_mwh"]) * cost / KWH_PER_MWH
    pe_ceiling = as_typed(inputs[PE_FUEL])
    pme_ceiling = as_typed(inputs[PME]) - as_typed(inputs[OCV]) - as_typed(row["com_cop_kwh"])
    return named | {
        "eligible": cvce <= min(pe_ceiling, pme_ceiling),
        "exempt": False,
        "cpc_cop_mbtu": float(cost),
        "cvce_cop_kwh": float(cvce),
        "pe_ceiling_cop_kwh": float(pe_ceiling),
        "pme_ceiling_cop_kwh": float(pme_ceiling),
        "within_pe": cvce <= pe_ceiling,
        "within_pme": cvce <= pme_ceiling,
    }


def example() -> Example:
    candidates = rows_of(
        " ".join(CANDIDATES.column_names),
        ("CANE1", "BAGAZO", 14, 30, None, "no"),
        ("CYCLE1", "GASN", 7, 15, None, "yes"),
        ("PEAKER1", "ACPM", 9.5, 22, 95_000, "yes"),
    )
    costs = rows_of(
        " ".join(FUEL_COSTS.column_names),
        *(
            (date(2024, 11, day), plant, "GASN", supply + 100 * day, 8_000)
            for plant, supply in (("GAS1", 38_000), ("GAS2", 46_000))
            for day in range(1, 31)
        ),
    )
    prices = {"pe_fuel_cop_kwh": 700.0, "pme_cop_kwh": 930.0, "ocv_cop_kwh": 95.0}
    return Example({CANDIDATES.name: candidates, FUEL_COSTS.name: costs}, prices)


STUDY = StudyKind(
    "fuel-eligibility",
    "Test thermal projects' fuel costs against both ceilings.",
    "CREG 140/2017 art. 20; CREG 101 066/2024 art. 38",
    "stated",
    InForce(2017, dated_by="date"),
    solve,
    example,
    (CANDIDATES, FUEL_COSTS),
    (PE_FUEL, PME, OCV),
)
