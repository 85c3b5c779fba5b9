"""The result that the formula-based ENFICC studies share."""

from collections.abc import Mapping, Sequence

from python_assets.solvers.firm_energy import DAYS_PER_YEAR
from python_assets.studies.model import Result
from python_assets.studies.row_helpers import Rows


def enficc_result(
    plants: Rows,
    other_tables: Mapping[str, Rows] | None = None,
    notes: Sequence[str] = (),
    warnings: Sequence[str] = (),
) -> Result:
    """Each row of `plants` must have enficc_kwh_day. Adds its yearly figure, and the total of all plants."""
    rows = [{**row, "enficc_kwh_year": row["enficc_kwh_day"] * DAYS_PER_YEAR} for row in plants]
    figures = {"plants": len(rows), "enficc_kwh_day": sum(row["enficc_kwh_day"] for row in rows)}
    return Result(figures, {"enficc": rows, **(other_tables or {})}, notes=notes, warnings=warnings)
