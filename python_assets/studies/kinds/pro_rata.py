"""Obligations shared by ENFICC, in a year without an auction."""

from dataclasses import replace
from datetime import date

from data_contracts.studies.auctions import DECLARATIONS
from python_assets.solvers.auctions.pro_rata import Declaration, share_pro_rata
from python_assets.studies.auctions import common
from python_assets.studies.auctions.plots import bar_plot
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.parameters import SEED
from python_assets.studies.row_helpers import Row, rows_of

PRICE = common.price_parameter("price_usd_mwh", "Closing price of the last auction (art. 28)")
ASSIGNED_ON = replace(common.ASSIGNED_ON, description="Date of that auction, from which its price is indexed")


def solve(inputs: Inputs) -> Result:
    rows = common.exact_rows(inputs, DECLARATIONS)
    declarations = [Declaration(row["plant"], row["enficc_kwh_day"], row["committed_kwh_day"] or 0) for row in rows]
    sharing = share_pro_rata(declarations, inputs[common.TARGET], inputs[common.NDC_CONTRACTED], inputs[SEED])
    whole = [replace(declaration, committed_kwh_day=0) for declaration in declarations]
    as_written = share_pro_rata(whole, sharing.needed_kwh_day, 0, inputs[SEED]).assigned_kwh_day
    year = range(inputs[common.YEAR], inputs[common.YEAR] + 1)
    awards: list[Row] = []
    assignments: list[Row] = []
    for row, declaration in zip(rows, declarations, strict=True):
        kwh_day = sharing.assigned_kwh_day[row["plant"]]
        price = common.exact(inputs[PRICE]) if row["price_usd_mwh"] is None else row["price_usd_mwh"]
        awards.append(
            {
                "plant": row["plant"],
                "enficc_kwh_day": declaration.enficc_kwh_day,
                "free_kwh_day": declaration.free_kwh_day,
                "assigned_kwh_day": kwh_day,
                "paid_usd_mwh": float(price),
                "by_whole_enficc_kwh_day": as_written[row["plant"]],
            }
        )
        if kwh_day:
            assignments += common.assignment_rows(inputs, "PRORATA", row, kwh_day, price, year)

    free, assigned = sum(row.free_kwh_day for row in declarations), sum(sharing.assigned_kwh_day.values())
    notes = []
    if sharing.uncovered_kwh_day:
        notes.append(f"All ENFICC is assigned, and {sharing.uncovered_kwh_day:,} kWh/day of demand stay uncovered.")
    if not sharing.needed_kwh_day:
        notes.append("Earlier obligations and small plants already cover the target demand, so nothing is assigned.")
    if as_written != sharing.assigned_kwh_day:
        notes.append(
            "Sharing by uncommitted ENFICC is our reading, which keeps each plant within its ENFICC. Art. 25 as "
            "written shares by the whole ENFICC: see by_whole_enficc_kwh_day."
        )
    series = {"Supply: uncommitted ENFICC": [free], "Demand not yet covered": [sharing.needed_kwh_day]}
    return Result(
        {
            "needed_kwh_day": sharing.needed_kwh_day,
            "free_kwh_day": free,
            "assigned_kwh_day": assigned,
            "uncovered_kwh_day": sharing.uncovered_kwh_day,
        },
        {"awards": awards},
        plots={"supply_and_demand": bar_plot("Pro rata", [str(year.start)], series | {"Assigned": [assigned]})},
        loadable={"oef_assignments": assignments},
        notes=notes,
    )


def example() -> Example:
    declarations = rows_of(
        "plant enficc_kwh_day committed_kwh_day",
        ("RIO1", 9_000_000, None),
        ("GAS1", 6_000_000, 2_000_000),
        ("COAL1", 3_000_000, None),
    )
    return Example(
        {"declarations": declarations},
        {
            "target_kwh_day": 14_500_000,
            "ndc_contracted_kwh_day": 500_000,
            "price_usd_mwh": 15.1,
            "assigned_on": date(2019, 2, 28),
            "year": 2024,
            "price_kind": "PME",
        },
    )


STUDY = StudyKind(
    "pro-rata",
    "Obligations shared by ENFICC, in a year without an auction.",
    "CREG 071/2006 arts. 25, 28, 83",
    "reading: shared by uncommitted ENFICC",
    InForce(2006, dated_by=common.YEAR.name),
    solve,
    example,
    tables=(DECLARATIONS,),
    parameters=(common.TARGET, common.NDC_CONTRACTED, PRICE, ASSIGNED_ON, common.YEAR, common.PRICE_KIND, SEED),
)
