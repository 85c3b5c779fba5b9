"""Rules that no expectation can state, as they span rows or need the regulation's parameters."""

import csv
from collections.abc import Collection, Iterator, Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Table
from data_contracts.versions import version_rank
from python_assets import DBT_PROJECT
from python_assets.ingestion.common.problems import Log, describe_key, plain, quoted
from python_assets.ingestion.common.row_matching import found_in, is_null
from python_assets.ingestion.common.typed_rows import (
    LINE,
    SOURCE,
    UNREADABLE,
    Row,
    Source,
    end_of,
    first_in_each_file,
    row_at,
)
from python_assets.ingestion.step5_check.repeats import place_of
from python_assets.sequences import listed

FUEL_CLASSES = DBT_PROJECT / "seeds" / "fuel_classes.csv"


def check_incoming(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> None:
    if table.one_period_per:
        _check_periods(table, _readable(rows).to_pylist(), sources, log)
    if table.period_column and 0 < rows["version"].null_count < len(rows):
        rows = _readable(rows)
        _check_versions(table, rows, rows, "other rows of this load", sources, log)
    if table.holds_daily_totals:
        rows_read = _readable(rows)
        _check_totals(table, rows_read, rows_read, sources, log)
    if "transport_cop_mbtu" in table.column_names:
        _warn_of_transport_costs(rows, sources, log)


def check_merge(table: Table, rows: pa.Table, kept: pa.Table, sources: Sequence[Source], log: Log) -> None:
    """Checks incoming rows against the stored ones that --merge keeps."""
    rows = _readable(rows)
    if table.one_period_per:
        _check_periods(table, [*kept.to_pylist(), *rows.to_pylist()], sources, log)
    if table.period_column:
        _check_versions(table, rows, kept, "the stored rows", sources, log)
    if table.holds_daily_totals:
        _check_totals(table, rows, kept, sources, log)


def _readable(rows: pa.Table) -> pa.Table:
    """Filtering copies the rows, so it is left out in the usual case that all were read."""
    return rows.filter(pc.equal(rows[UNREADABLE], 0)) if pc.max(rows[UNREADABLE]).as_py() else rows


def _check_periods(table: Table, rows: list[Row], sources: Sequence[Source], log: Log) -> None:
    for earlier, later in _overlaps(table, rows):
        row, other = (later, earlier) if SOURCE in later else (earlier, later)  # stored rows have no SOURCE
        if SOURCE not in row:
            continue
        where = (
            place_of(other, row, sources)
            if SOURCE in other
            else f"the stored row from {other['source_file']}, row {other[LINE]}"
        )
        thing = describe_key(table.one_period_per, row)
        text = (
            f"the period of {thing}, {_period(row)}, overlaps that in {where}, {_period(other)} ({table.name}). "
            "End the earlier period before the later one begins."
        )
        log.problems.add_rows(sources[row[SOURCE]].label, row[LINE], text, kind=text)


def _overlaps(table: Table, rows: list[Row]) -> Iterator[tuple[Row, Row]]:
    """Row by row, as these tables hold a few thousand rows at most."""
    longest: dict[tuple[str, ...], Row] = {}
    needed = [name for name in (*table.key, "valid_to") if not table.column(name).nullable]
    complete = [row for row in rows if all(row[name] is not None for name in needed)]
    for row in sorted(complete, key=lambda row: row["valid_from"]):
        thing = tuple(row[name] for name in table.one_period_per)
        earlier = longest.setdefault(thing, row)
        if earlier["valid_from"] < row["valid_from"] <= end_of(earlier):  # an equal start is a repeated key
            yield earlier, row
        if end_of(row) > end_of(earlier):
            longest[thing] = row


def _period(row: Row) -> str:
    return f"{row['valid_from']} to {row['valid_to']}" if row["valid_to"] else f"{row['valid_from']} onwards"


def _check_versions(
    table: Table, rows: pa.Table, others: pa.Table, whose: str, sources: Sequence[Source], log: Log
) -> None:
    """A run takes one version of a day, and rows with none have no place in that order."""
    scope = table.period_scope
    bare, others_bare = is_null(rows, "version"), is_null(others, "version")
    clashes = [(bare & found_in(rows, others.filter(~others_bare), scope), "has no version", "have one")]
    if others is not rows:
        clashes.append((~bare & found_in(rows, others.filter(others_bare), scope), "has a version", "have none"))
    for clash, has, have in clashes:
        for index, count in first_in_each_file(rows, np.flatnonzero(clash)):
            row = row_at(rows, index)
            text = (
                f"it {has}, but {whose} for {describe_key(scope, row)} {have} ({table.name}.version). "
                "Give a version to all of them or to none."
            )
            log.problems.add_rows(sources[row[SOURCE]].label, row[LINE], text, (has, whose), count)


def _check_totals(table: Table, rows: pa.Table, others: pa.Table, sources: Sequence[Source], log: Log) -> None:
    """A day's total beside its hours would count twice."""
    if not (rows["hour"].null_count or others["hour"].null_count):
        return
    day = [name for name in table.versioned_key if name != "hour"]
    totals, other_totals = is_null(rows, "hour"), is_null(others, "hour")
    clash = totals & found_in(rows, others.filter(~other_totals), day)
    if not clash.any():
        clash = ~totals & found_in(rows, others.filter(other_totals), day)
    for index, count in first_in_each_file(rows, np.flatnonzero(clash)):
        row = row_at(rows, index)
        text = (
            f"{describe_key(day, row)} has both hours and a row whose hour is empty, which is the day's total "
            f"({table.name}.hour). Give the one or the other."
        )
        log.problems.add_rows(sources[row[SOURCE]].label, row[LINE], text, "total", count)


def warn_of_partial_versions(
    table: Table, rows: pa.Table, stored: pa.Table, sources: Sequence[Source], log: Log
) -> None:
    """Warns of rows merged under a new version, as a run will read them without the day's other rows."""
    if not table.period_column:
        return
    scope = table.period_scope
    alone = found_in(rows, stored, scope) & ~found_in(rows, stored, [*scope, "version"])
    for index, count in first_in_each_file(rows, np.flatnonzero(alone)):
        row = row_at(rows, index)
        text = (
            f"{plain(row['version'])} is a new version of {describe_key(scope, row)}. "
            "A run reads one version alone, so this one must be complete."
        )
        log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "new version", count)


def _warn_of_transport_costs(rows: pa.Table, sources: Sequence[Source], log: Log) -> None:
    with FUEL_CLASSES.open(encoding="utf-8", newline="") as file:
        gases = [row["fuel"] for row in csv.DictReader(file) if row["fuel_class"] == "gas"]
    name = "transport_cop_mbtu"
    odd = pc.and_(pc.greater(rows[name], 0), pc.invert(pc.is_in(rows["fuel"], pa.array(gases, pa.string()))))
    for index, count in first_in_each_file(rows, np.flatnonzero(odd.fill_null(False).to_numpy())):
        row = row_at(rows, index)
        source = sources[row[SOURCE]]
        text = (
            f"{quoted(row[name])} is a transport cost for {plain(row['fuel'])}, "
            f"and only gas ({', '.join(gases)}) should have one."
        )
        log.warnings.add_rows(source.label, row[LINE], text, "transport", count, source.header(name))


def warn_of_unknown_versions(versions: Collection[str], log: Log) -> None:
    if unknown := sorted(version for version in versions if version_rank(version) is None):
        text = (
            f"We do not know the settlement version {listed(unknown, 10)}. Its rows were stored, and count only on "
            f"days that have none of TX1, TX2, TXR, TXF, TX3… To rank it as one of those, give --map "
            f"version:{unknown[0]}=TX1."
        )
        log.warnings.add("", text)
