"""What the user must still supply, judged by what the workspace holds."""

from collections.abc import Sequence
from dataclasses import dataclass

from data_contracts import TABLES, Table
from python_assets.months import describe_months
from python_assets.results.stored_inputs import input_rows
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import Load, latest_load

TEMPLATE = "type it into the workbook that `cxc template` writes"
ADVICE = {
    "oef_assignments": "fetch again with their price kinds in --map or --mapping, or " + TEMPLATE,
    "target_demand": "all twelve months of the charge year; " + TEMPLATE,
    "exchange_rates": "load the TRM file of datos.gov.co",
    "indices": "with XM's scarcity prices a run needs only us_ppi, which is FRED's series WPSFD41312",
    "heat_rates": "load the ASIC file PME140",
    "fuel_declarations": TEMPLATE,
}
OTHER_ADVICE = "fetch again later, or load XM's file"


@dataclass(frozen=True)
class Need:
    table: str
    months: str
    series: list[str]  # of `indices`
    needed: str  # "always", "optional", or the case in which a run needs it
    advice: str


def still_needed(workspace: Workspace, months: Sequence[str]) -> list[Need]:
    load, needs = latest_load(workspace), []
    for table in TABLES.values():
        lacking, series = _lacking(workspace, load, table, months)
        if lacking:
            needed = "optional" if table.optional else f"when {table.needed_when}" if table.needed_when else "always"
            advice = "" if table.optional else ADVICE.get(table.name, OTHER_ADVICE)
            needs.append(Need(table.name, describe_months(lacking), series, needed, advice))
    return needs


def _lacking(workspace: Workspace, load: Load, table: Table, months: Sequence[str]) -> tuple[list[str], list[str]]:
    """The months without a row; `indices` are read at many lags, so only its wholly absent series are named."""
    if table.stored_by_month or table.holds_periods:
        return [month for month in months if not load.supplies(table.name, month)], []
    rows = input_rows(workspace, table, months).to_pylist() if load.piece(table, months[0]) else []
    if table.replaces_per:
        held = {row[table.replaces_per] for row in rows}
        series = [name for name in table.column(table.replaces_per).choices if name not in held]
        return list(months) if series else [], series
    periods = {str(row[table.period_column])[:7] for row in rows}
    return [month for month in months if month not in periods], []
