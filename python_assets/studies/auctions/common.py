"""What the auctions' studies share: parameters, exact numbers, and rows for `cxc load`."""

from collections.abc import Iterator
from datetime import date, timedelta
from fractions import Fraction
from typing import Any

from data_contracts import Kind, Table
from data_contracts.studies import auctions as contracts
from python_assets.errors import InputError
from python_assets.months import charge_year_days, month_of
from python_assets.quantities import as_typed
from python_assets.solvers.auctions.common import to_step
from python_assets.solvers.auctions.demand import DemandCurve
from python_assets.studies.model import Inputs
from python_assets.studies.parameters import Parameter
from python_assets.studies.row_helpers import Row, place, refuse


def energy_parameter(name: str, description: str, default: int | None = None) -> Parameter:
    return Parameter(name, int, description, default, "kWh/day", minimum=0, maximum=contracts.MAX_KWH_DAY)


def price_parameter(name: str, description: str, **more: Any) -> Parameter:
    return Parameter(name, float, description, unit="USD/MWh", minimum=0, maximum=contracts.PRICE.maximum, **more)


def factor_parameter(name: str, description: str, default: float, citation: str) -> Parameter:
    return Parameter(name, float, description, default, "times CE", citation, positive=True, maximum=100)


YEAR = Parameter(
    "year",
    int,
    "The obligations' charge year opens in December of this year",
    minimum=contracts.FIRST_YEAR,
    maximum=contracts.LAST_YEAR,
)
ASSIGNED_ON = Parameter("assigned_on", date, "Date of the auction, from which its price is indexed")
PRICE_KIND = Parameter(
    "price_kind",
    str,
    "Scarcity price of rows that name none; PES means PME",
    optional=True,
    choices=(*contracts.PRICE_KIND.choices, *contracts.PRICE_KIND.synonyms),
)
TARGET = energy_parameter("target_kwh_day", "Target demand")
NDC_CONTRACTED = energy_parameter("ndc_contracted_kwh_day", "ENFICC of small plants (NDC) with contracts", 0)
M1 = energy_parameter("m1_kwh_day", "Demand at the opening price")
M2 = energy_parameter("m2_kwh_day", "Demand at the floor price")
CE = price_parameter("ce_usd_mwh", "Cost of entry", positive=True)
OPENING_FACTOR = factor_parameter("opening_factor", "Opening price", 2.0, "CREG 071/2006 annex 10 §3.3")
FLOOR_FACTOR = factor_parameter("floor_factor", "Floor price", 0.5, "2016 overview paper, figure 1")
DEMAND = (CE, M1, TARGET, M2, OPENING_FACTOR, FLOOR_FACTOR)
DEMAND_NOTE = "The demand curve is reconstructed from the 2016 overview paper."


def exact(number: float) -> Fraction:
    """The decimal number that the user typed, free of binary rounding."""
    return Fraction(as_typed(number))


def as_float(number: Fraction | None) -> float | None:
    return None if number is None else float(number)


def exact_rows(inputs: Inputs, table: Table) -> list[dict[str, Any]]:
    """The table's rows in key order, with prices as Fractions and other numbers as ints.

    Refuses a price with over three decimals, and any other number that is not whole (annex 10 §3.5, annex 12 §12.13).
    """
    rows, problems = inputs.rows(table), []
    for row in rows:
        for column in table.fields:
            typed = row[column.name]
            if column.kind is not Kind.NUMBER or typed is None:
                continue
            number = exact(typed)
            if column.unit.startswith("USD"):
                row[column.name], wanted = to_step(number), "has more than three decimals"
            else:
                row[column.name], wanted = int(number), "is not a whole number"
            # A spreadsheet's arithmetic may leave noise in the sixteenth digit.
            if exact(float(f"{typed:.14g}")) != row[column.name]:
                problems.append(f"{place(row)}: {typed} {wanted} ({table.name}.{column.name}). Round it.")
    refuse(problems)
    return sorted(rows, key=lambda row: [row[name] for name in table.key])


def demand_curve(inputs: Inputs, covered_kwh_day: int = 0) -> DemandCurve:
    """The curve given by the parameters, less the energy that is already covered."""
    ce = exact(inputs[CE])
    m1, target, m2 = (inputs[point] - covered_kwh_day for point in (M1, TARGET, M2))
    return DemandCurve(m1, target, m2, ce, ce * exact(inputs[OPENING_FACTOR]), ce * exact(inputs[FLOOR_FACTOR]))


def year_start(year: int) -> date:
    return date(year, 12, 1)  # CREG 071/2006 art. 2


def year_period(year: int) -> dict[str, date]:
    return {"valid_from": year_start(year), "valid_to": year_start(year + 1) - timedelta(days=1)}


def price_kind(inputs: Inputs, row: Row) -> str:
    if kind := row["price_kind"] or inputs[PRICE_KIND]:
        return contracts.PRICE_KIND.synonyms.get(kind, kind)
    raise InputError(
        f"{place(row)}: plant {row['plant']} is assigned an obligation, but has no scarcity price. Give "
        f"{PRICE_KIND.option} ({', '.join(PRICE_KIND.choices)}), or a price_kind column."
    )


def assignment_rows(
    inputs: Inputs, label: str, row: Row, kwh_day: int, price_usd_mwh: Fraction, years: range
) -> Iterator[dict[str, Any]]:
    """A row of `oef_assignments` for each charge year, since a leap year holds a day's more energy."""
    for year in years:
        yield {
            "assignment": f"{label}-{inputs[ASSIGNED_ON]:%Y%m%d}-{row.get('offer') or row['plant']}",
            **year_period(year),
            "plant": row["plant"],
            "energy_kwh_year": kwh_day * charge_year_days(month_of(year_start(year))),
            "price_usd_mwh": float(price_usd_mwh),
            "assigned_on": inputs[ASSIGNED_ON],
            "price_kind": price_kind(inputs, row),
        }
