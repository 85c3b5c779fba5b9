"""A short report of a reconciliation that holds nothing but public figures, so that a user can send it to us."""

from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path

from python_assets.errors import InputError
from python_assets.reconciliation.figures import FIGURES
from python_assets.reconciliation.month import MonthFigures
from python_assets.reconciliation.other_readings import MonthReadings
from python_assets.reconciliation.reconcile import Reconciliation
from python_assets.reconciliation.text import Grid, parts_of
from python_assets.rules import Rules
from python_assets.rules.model import INPUT_PREFIX
from python_assets.workspace.files import write_atomically

# What XM, DANE or another office publishes. Any other input may be confidential.
PUBLIC_INPUTS = {
    *("plants", "heat_rates", "oef_sales", "indices", "exchange_rates", "published", "spot_prices", "demand"),
    *("exports", "ideal_generation", "real_generation", "availability", "spot_purchases", "ddv", "ndc_spot_sales"),
    *("retailer_demand", "energy_contracts"),
}


def write_report(
    path: Path,
    rules: Rules,
    months: Sequence[MonthFigures],
    result: Reconciliation,
    readings: Sequence[MonthReadings],
    percent: float,
) -> None:
    """It names no file, folder or scenario, and gives no figure of ours that rests on a private input."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Give --out a file, such as {path / 'reconciliation.txt'}.")
    withheld = {figure.variable for figure in FIGURES if any(_is_private(rules, m, figure.table) for m in months)}
    lines = [f"Reconciliation with XM, {result.months}", f"cxc {version('cxc')}", *map(_describe, months), ""]
    for part in parts_of(result, readings, percent, withheld):
        lines += _aligned(part) if isinstance(part, Grid) else [part]
    lines += ["", f"Beyond tolerance: {result.beyond_tolerance} of the {result.compared} figures compared."]
    if withheld:
        lines.append("Our figures are withheld where they rest on inputs that are not public.")
    write_atomically(path, "".join(f"{line}\n" for line in lines).encode())


def _is_private(rules: Rules, month: MonthFigures, table: str) -> bool:
    revision = month.revision
    read = {name.removeprefix(INPUT_PREFIX) for name in rules.upstream_of(table)}
    supplied = read.intersection(revision.inputs).difference(revision.not_supplied)
    return bool(revision.scenario or supplied - PUBLIC_INPUTS)


def _describe(month: MonthFigures) -> str:
    revision = month.revision
    marks = {
        "from XM's terms": revision.from_xm_terms,
        "PRELIMINARY": revision.preliminary,
        "PROVISIONAL": revision.provisional,
        "SYNTHETIC": revision.synthetic,
        "a SCENARIO": revision.scenario,
    }
    versions = sorted({name for names in revision.versions.values() for name in names})
    facts = [
        f"regime {month.regime}",
        f"rules {revision.logic_sha256[:12]}",
        f"XM's versions {', '.join(versions) or 'unknown'}",
        *revision.options.flags,
        *(mark for mark, holds in marks.items() if holds),
    ]
    return f"{revision.month}: {'; '.join(facts)}"


def _aligned(grid: Grid) -> list[str]:
    rows = [grid.header, *(["" if cell is None else str(cell) for cell in row] for row in grid.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
