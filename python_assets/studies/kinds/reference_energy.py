"""The energy that each plant may still offer in the secondary market."""

from datetime import date
from typing import Any

from data_contracts.studies.firm_energy import POSITIONS
from python_assets.quantities import as_typed
from python_assets.studies.model import Example, InForce, Inputs, Result, StudyKind
from python_assets.studies.row_helpers import Row, rows_of

TERMS = ("enficc_kwh_day", "eda_kwh_day", "oef_kwh_day", "enficc_sold_kwh_day", "eda_sold_kwh_day")
PUBLISHED_DECIMALS = 2


def solve(inputs: Inputs) -> Result:
    positions = inputs.rows(POSITIONS)
    shown = [name for name in ("date", "plant", "agent", "published_on") if any(row[name] for row in positions)]
    rows = [{name: row[name] for name in shown} | _reference(row) for row in positions]
    figures: dict[str, Any] = {"rows": len(rows), "overcommitted": sum(row["reference_kwh_day"] < 0 for row in rows)}
    notes = []
    if differences := [row["difference_kwh_day"] for row in rows if "difference_kwh_day" in row]:
        figures |= {"compared": len(differences), "matching": differences.count(0)}
        if any(differences):
            notes.append("Some rows differ from the published figure: see difference_kwh_day.")
    return Result(figures, {"reference_energy": rows}, notes=notes)


def _reference(row: Row) -> dict[str, float]:
    """CREG 071/2006 art. 43, as XM publishes it: net of sales, and with no floor at zero."""
    enficc, eda, oef, enficc_sold, eda_sold = (as_typed(row[name]) for name in TERMS)
    firm, additional = enficc - oef - enficc_sold, eda - eda_sold
    found = {
        "uncommitted_enficc_kwh_day": float(firm),
        "uncommitted_eda_kwh_day": float(additional),
        "reference_kwh_day": float(firm + additional),
    }
    if row["published_kwh_day"] is not None:
        found["difference_kwh_day"] = round(found["reference_kwh_day"] - row["published_kwh_day"], PUBLISHED_DECIMALS)
    return found


def example() -> Example:
    rows = rows_of(
        f"date plant {' '.join(TERMS)}",
        (date(2025, 1, 15), "HYDRO1", 4_000_000, 900_000, 3_700_000, 100_000, 250_000),
        (date(2025, 1, 15), "COAL1", 3_300_000, 0, 3_400_000, 0, 0),
    )
    return Example({POSITIONS.name: rows})


STUDY = StudyKind(
    "reference-energy",
    "Reference energy for the secondary market.",
    "CREG 071/2006 art. 43",
    "stated; net of sales and with no floor, as XM publishes it",
    InForce(2006, dated_by="date"),
    solve,
    example,
    (POSITIONS,),
)
