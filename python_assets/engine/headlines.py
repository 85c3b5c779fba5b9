"""A few numbers that sum up a month's table, for plots over time. No result rests on them."""

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.rules import Model
from python_assets.workspace import Workspace
from python_assets.workspace.objects import read_rows
from python_assets.workspace.revisions import StoredTable

ADDITIVE_UNITS = ("COP", "kWh", "USD")


def headlines(model: Model, rows: pa.Table) -> dict[str, float]:
    """Totals of amounts and energies, and the highest of each price or share."""
    if model.key == ["month"]:  # the revision already holds this table's one row
        return {}
    found = {"hours": float(rows.num_rows)} if model.key == ["date", "hour"] else {}
    for name, unit in model.values.items():
        column = rows[name]
        if not (pa.types.is_floating(column.type) or pa.types.is_decimal(column.type)):
            continue
        if unit in ADDITIVE_UNITS:
            total = float(pc.sum(column, min_count=0).as_py())
            found[f"total {name}"] = total
            if unit == "COP":  # credits and debits cancel out in most tables of money
                found[f"credited {name}"] = (float(pc.sum(pc.abs(column), min_count=0).as_py()) + total) / 2
        elif (highest := pc.max(column).as_py()) is not None:
            found[f"highest {name}"] = float(highest)
    return found


def stored_headlines(workspace: Workspace, model: Model, table: StoredTable) -> dict[str, float]:
    if not workspace.objects.is_intact(table.sha256):
        return {}
    rows = read_rows(workspace.objects.path(table.sha256))
    return headlines(model, rows) if set(model.values) <= set(rows.column_names) else {}  # older rules may lack some
