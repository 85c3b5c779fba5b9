"""API XM's demand, which includes exports, and whose last days are unfinished."""

from datetime import date

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES, Table
from data_contracts.plausibility import FINISHED_DAY_SHARE
from data_contracts.versions import version_order
from python_assets.ingestion.common.typed_rows import SOURCE, declared, with_column
from python_assets.ingestion.step3_recognise.layout import value_column
from python_assets.ingestion.step5_check.magnitudes import StoredRows
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.months import add_months
from python_assets.sequences import span_of


def corrected(table: Table, month: str, rows: pa.Table, pending: PendingLoad, stored: StoredRows) -> pa.Table:
    if not (figure := value_column(table)) or not table.stored_by_month or rows[str(table.period_column)].null_count:
        return rows
    if declared(rows, pending.sources, lambda extract: extract.may_be_unfinished).any():
        known = [stored(table.name, each) for each in (add_months(month, -1), month)]
        rows = _finished(table, figure.name, rows, [each for each in known if each is not None], pending)
    if (gross := declared(rows, pending.sources, lambda extract: extract.includes_exports)).any():
        rows = _net_of_exports(month, figure.name, rows, gross, pending, stored)
    return rows


def _finished(table: Table, figure: str, rows: pa.Table, known: list[pa.Table], pending: PendingLoad) -> pa.Table:
    """Leaves out the last days while they fall far short of the fullest, loaded or stored."""
    doubtful = declared(rows, pending.sources, lambda extract: extract.may_be_unfinished)
    fullest = max(total for each in (rows, *known) for _, total in _daily_totals(each, figure))
    days: list[date] = []
    for day, total in sorted(_daily_totals(rows.filter(doubtful), figure), reverse=True):
        if total >= FINISHED_DAY_SHARE * fullest:
            break
        days.insert(0, day)
    if not days:
        return rows
    dropped = doubtful & np.isin(rows["date"].to_numpy(), np.array(days, "datetime64[D]"))
    pending.unfinished.setdefault(table.name, []).extend(map(str, days))
    pending.log.warnings.add(
        pending.sources[rows[SOURCE].filter(dropped)[0].as_py()].label,
        f"{table.name} of {span_of(days, ' to ')} is under {FINISHED_DAY_SHARE:.0%} of a full day's, so it was left "
        "out as unfinished. Ask API XM again in a few days.",
    )
    return rows.filter(~dropped)


def _daily_totals(rows: pa.Table, figure: str) -> list[tuple[date, float]]:
    totals = rows.group_by(["date", "version"]).aggregate([(figure, "sum")]).to_pylist()
    return [(row["date"], row[f"{figure}_sum"] or 0) for row in totals]


def _net_of_exports(
    month: str, figure: str, rows: pa.Table, gross: np.ndarray, pending: PendingLoad, stored: StoredRows
) -> pa.Table:
    """An hour without exports had none: XM leaves zeros blank."""
    exports, on_disk = TABLES["exports"], pending.rows
    loading = (
        on_disk.read(exports, month) if exports in on_disk.tables and month in on_disk.partitions(exports) else None
    )
    by_day = _latest_by_day(stored(exports.name, month)) | _latest_by_day(loading)
    if not by_day:
        pending.log.warnings.add(
            pending.sources[rows[SOURCE].filter(gross)[0].as_py()].label,
            f"its figures include exports, and none are loaded for {month}, so none were taken off. "
            "If there were any, load this file again with them.",
        )
        return rows
    hours = zip(rows["date"].to_pylist(), rows["hour"].to_pylist(), strict=True)
    amounts = pa.array([by_day.get(day, {}).get(hour) or 0.0 for day, hour in hours], pa.float64())
    net = pc.round(pc.subtract(rows[figure], amounts), 6)
    return with_column(rows, figure, pc.if_else(gross, net, rows[figure]))


def _latest_by_day(rows: pa.Table | None) -> dict[date, dict[int, float]]:
    versions: dict[tuple[date, float], dict[int, float]] = {}
    for row in rows.filter(rows["date"].is_valid()).to_pylist() if rows else ():
        versions.setdefault((row["date"], version_order(row["version"])), {})[row["hour"]] = row["kwh"]
    return {day: hours for (day, _), hours in sorted(versions.items())}
