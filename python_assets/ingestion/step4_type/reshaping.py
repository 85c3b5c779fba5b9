"""Files whose rows are not one for one a table's rows: parts of a sum, daily copies, and registries."""

from collections.abc import Collection
from datetime import date, timedelta
from itertools import groupby
from operator import itemgetter

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from data_contracts.plausibility import FINISHED_DAY_SHARE
from python_assets.ingestion.common.precision import same_figure
from python_assets.ingestion.common.problems import Log, describe_key, plain
from python_assets.ingestion.common.row_matching import key_codes, run_starts, sorted_by
from python_assets.ingestion.common.typed_rows import (
    LINE,
    PART,
    UNREADABLE,
    Row,
    row_at,
    same_but_for_dates,
    with_column,
)
from python_assets.sequences import grouped, span_of

DAYS_COMPARED = 31


def summed(table: Table, figure: str, rows: pa.Table, label: str, log: Log) -> pa.Table:
    """Adds up the rows of each key. If a part has two different values, they stay apart, to be refused later."""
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
    """Keeps the figure of each month's earliest day, dated the first. If that day has two, both go on to the checks."""
    key = list(table.versioned_key)
    days = rows[table.period_column]
    if table.period_column == "date":
        rows = with_column(rows, "date", pc.floor_temporal(days, unit="month"))
    rows, _ = sorted_by(rows.append_column("day", days), [*key, "day"])
    first = run_starts(key_codes(rows, key))
    leader = np.flatnonzero(first)[np.cumsum(first) - 1]
    day_codes, values = key_codes(rows, ["day"]), rows[figure].to_numpy()
    kept = day_codes == day_codes[leader] if table.period_column == "date" else first
    if len(differing := np.flatnonzero(~kept & ~same_figure(values, values[leader]) & ~np.isnan(values))):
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


def warn_of_unfinished_days(rows: pa.Table, label: str, log: Log) -> None:
    """XM's first version of a day's demand holds only some retailers, so a file's last days can fall far short."""
    counts = rows.filter(rows["date"].is_valid()).group_by("date").aggregate([(PART, "count_distinct")]).sort_by("date")
    days, parts = counts["date"].to_pylist()[-DAYS_COMPARED:], counts[1].to_pylist()[-DAYS_COMPARED:]
    short = 0
    while short < len(parts) and parts[-1 - short] < FINISHED_DAY_SHARE * max(parts):
        short += 1
    if short:
        text = (
            f"the demand of {span_of(days[-short:], ' to ')} holds only {max(parts[-short:])} of {max(parts)} agents "
            "or markets, so it is probably unfinished. It was stored as it is. Load a later download before a run."
        )
        log.warnings.add(label, text)


def with_retired_ended(
    rows: pa.Table, retired_lines: Collection[int], snapshots: bool, label: str, log: Log
) -> pa.Table:
    """XM's registry can list a code twice, once as inactive. That row ends when the next one starts, or is left out."""
    kept: list[Row] = []
    for own in grouped(rows.to_pylist(), itemgetter("plant", "valid_to")).values():
        active = [row for row in own if row[LINE] not in retired_lines]
        retired = [row for row in own if row[LINE] in retired_lines]
        retired.sort(key=lambda row: row["valid_from"] or date.min)
        later = active or [retired.pop()]
        for row in reversed(retired):
            next_start = min(other["valid_from"] or date.min for other in later)
            if not snapshots and row["valid_from"] and row["valid_from"] < next_start:
                later.append({**row, "valid_to": next_start - timedelta(days=1)})
                outcome = f"ended on {later[-1]['valid_to']}"
            else:
                outcome = "left out"
            text = f"the plant {plain(row['plant'])} is listed more than once, so this inactive row was {outcome}."
            log.warnings.add_rows(label, row[LINE], text, "inactive")
        kept += later
    return pa.Table.from_pylist(kept, rows.schema)
