"""Rows that do not stand one for one to a table's: parts of a sum, daily copies, and snapshots."""

from datetime import date, timedelta
from itertools import groupby

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from python_assets.ingestion.common.keys import key_codes, run_starts, sorted_by
from python_assets.ingestion.common.problems import Log, describe_key, plain
from python_assets.ingestion.common.rows import LINE, PART, UNREADABLE, row_at, same_but_for_dates, with_column


def summed(table: Table, figure: str, rows: pa.Table, label: str, log: Log) -> pa.Table:
    """One row for each key. A part that is given twice is not added: such rows are left to be merged or refused."""
    key = list(table.versioned_key)
    rows, codes = sorted_by(rows, [*key, PART, figure])
    if len(copies := np.flatnonzero(~run_starts(codes))):
        lines = rows[LINE].to_numpy()[copies]
        log.warnings.add_rows(label, int(lines.min()), "it repeats a row, and was merged.", "repeat", len(set(lines)))
        rows = rows.filter(run_starts(codes))
    first = run_starts(key_codes(rows, key))
    starts, group = np.flatnonzero(first), np.cumsum(first) - 1
    doubtful = ~run_starts(key_codes(rows, [*key, PART])) | (rows[UNREADABLE].to_numpy() != 0)
    left = np.logical_or.reduceat(doubtful, starts)[group]
    sizes = np.diff([*starts, len(rows)])[group]
    values = rows[figure].to_numpy()
    totals = np.where(left | (sizes == 1), values, np.round(np.add.reduceat(values, starts), 6)[group])
    if sizes.max() > 1:
        log.note(label, f"Added up the rows of each {', '.join(table.key)}.")
    return with_column(rows, figure, pa.array(totals, from_pandas=True)).filter(first | left).drop_columns(PART)


def by_month(table: Table, figure: str, rows: pa.Table, label: str, log: Log) -> pa.Table:
    """The figure of each month's earliest day, dated the first. Two for that day are left to be merged or refused."""
    key = list(table.versioned_key)
    days = rows[table.period_column]
    if table.period_column == "date":
        rows = with_column(rows, "date", pc.floor_temporal(days, unit="month"))
    rows, _ = sorted_by(rows.append_column("day", days), [*key, "day"])
    first = run_starts(key_codes(rows, key))
    leader = np.flatnonzero(first)[np.cumsum(first) - 1]
    day_codes, values = key_codes(rows, ["day"]), key_codes(rows, [figure])
    kept = day_codes == day_codes[leader] if table.period_column == "date" else first
    if len(differing := np.flatnonzero(~kept & (values != values[leader]))):
        row, used = row_at(rows, differing[0]), row_at(rows, leader[differing[0]])
        text = f"{plain(row[figure])} differs from {plain(used[figure])}, which was taken for {describe_key(key, row)}."
        log.warnings.add_rows(label, row[LINE], text, "differs", len(differing))
    return rows.filter(kept).drop_columns("day")


def snapshot_span(rows: pa.Table) -> tuple[date, date] | None:
    span = pc.min_max(rows["valid_to"]).as_py()
    return (span["min"], span["max"]) if span["min"] else None


def as_periods(table: Table, rows: pa.Table) -> pa.Table:
    """A period for each change of a plant. The first goes back to its start of operation, and the last stays open."""
    periods = []
    ordered, _ = sorted_by(rows, [*table.one_period_per, "valid_to"])
    for _, own in groupby(ordered.to_pylist(), key=lambda row: [row[name] for name in table.one_period_per]):
        last, last_seen = None, None
        for row in own:
            seen = row["valid_to"]
            if last is None or not seen or not last_seen:
                start = min(filter(None, (row["valid_from"], seen)), default=None)
            elif same_but_for_dates(table, last, row):
                last_seen = seen
                continue
            elif seen == last_seen:
                start = last["valid_from"]  # two versions of one day: a conflict, to be refused as such
            else:
                start, last["valid_to"] = seen, seen - timedelta(days=1)
            last, last_seen = {**row, "valid_from": start, "valid_to": None}, seen
            periods.append(last)
    return pa.Table.from_pylist(periods, rows.schema)
