"""Laying rows that hold for a time over others, for XM's files that hold only part of a table."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from typing import Any

import pyarrow as pa

from data_contracts import Table
from data_contracts.arrow import stored_schema
from python_assets.ingestion.findings import Log, plain
from python_assets.ingestion.formats.simem import TOTAL_SUFFIX
from python_assets.ingestion.rows import LINE, SOURCE, Source, with_provenance
from python_assets.months import last_day, month_of
from python_assets.sequences import grouped

Row = dict[str, Any]
DAY = timedelta(days=1)


def end_of(row: Row) -> date:
    return row["valid_to"] or date.max


def same_but_for_dates(table: Table, row: Row, other: Row) -> bool:
    return all(row[name] == other[name] for name in table.column_names if name not in ("valid_from", "valid_to"))


def is_partial(table: Table, sources: Sequence[Source]) -> bool:
    return all(source.part_by is not None for source in sources if source.table == table.name)


def reconciled(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """Within one load: later snapshots follow earlier ones, and a plant's total gives way to its assignments."""
    own = {number: source for number, source in enumerate(sources) if source.table == table.name}
    if len(own) < 2 or all(source.part_by is None for source in own.values()) or rows["valid_from"].null_count:
        return rows
    records = rows.to_pylist()
    snapshots = sorted((source.seen, number) for number, source in own.items() if source.seen)
    by_source = _grouped(records, [SOURCE])
    registry: list[Row] = []
    for (first, _), number in snapshots:
        registry = _with_snapshot(table, registry, by_source.pop((number,), []), first, date.max)
    others = [row for group in by_source.values() for row in group]
    totals, rest = [row for row in others if _is_total(row)], [row for row in others if not _is_total(row)]
    if totals != (uncovered := _outside(totals, rest, ["plant"])):
        log.warnings.add("", "Where this load gives a plant's assignments, its yearly total was left out.")
    return pa.Table.from_pylist([*registry, *uncovered, *rest], rows.schema)


def updated(table: Table, stored: pa.Table, incoming: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """The stored rows with the incoming ones laid over them, in the stored schema."""
    kept = stored.to_pylist()
    numbers = incoming[SOURCE].to_pylist()
    new = [
        {**row, SOURCE: n}
        for row, n in zip(with_provenance(table, incoming, sources).to_pylist(), numbers, strict=True)
    ]
    if spans := [source.seen for source in sources if source.seen and source.table == table.name]:
        first, last = min(span[0] for span in spans), last_day(month_of(max(span[1] for span in spans)))
        _warn_of_new_agents(kept, new, first, last, sources, log)
        return pa.Table.from_pylist(_with_snapshot(table, kept, new, first, last), stored_schema(table))
    for (number,), rows in _grouped(new, [SOURCE]).items():
        kept = _outside(kept, rows, sources[number].part_by or ())
    if table.name == "oef_assignments":
        kept = [*_outside(filter(_is_total, kept), new, ["plant"]), *(row for row in kept if not _is_total(row))]
        _warn_of_double_counting(kept, new, sources, log)
    return pa.Table.from_pylist([*kept, *new], stored_schema(table))


def _with_snapshot(table: Table, known: list[Row], new: list[Row], first: date, last: date) -> list[Row]:
    """A snapshot overrules what is known only from `first` to `last`; beyond them it only fills gaps."""
    by = table.one_period_per
    seen = [part for row in new for part in _within(row, first, last)]
    rows = _outside([*known, *_outside(new, known, by)], seen, by) + seen
    joined: list[Row] = []
    for row in sorted(rows, key=lambda row: ([str(row[name]) for name in by], row["valid_from"])):
        if joined and end_of(joined[-1]) == row["valid_from"] - DAY and same_but_for_dates(table, joined[-1], row):
            joined[-1] = {**joined[-1], "valid_to": row["valid_to"]}
        else:
            joined.append(row)
    return joined


def _outside(rows: Iterable[Row], others: Iterable[Row], by: Sequence[str]) -> list[Row]:
    """What is left of the rows, once the periods of the others that agree in `by` are cut out."""
    cuts = {key: {(row["valid_from"], end_of(row)) for row in own} for key, own in _grouped(others, by).items()}
    left = []
    for row in rows:
        parts = [row]
        for start, end in cuts.get(tuple(row[name] for name in by), ()):
            sides = [(date.min, start - DAY), *([(end + DAY, date.max)] if end < date.max else [])]
            parts = [piece for part in parts for side in sides for piece in _within(part, *side)]
        left += parts
    return left


def _within(row: Row, first: date, last: date) -> Iterator[Row]:
    if row["valid_from"] <= last and end_of(row) >= first:
        end = row["valid_to"] if end_of(row) <= last else last
        yield {**row, "valid_from": max(row["valid_from"], first), "valid_to": end}


def _grouped(rows: Iterable[Row], by: Sequence[str]) -> dict[tuple[Any, ...], list[Row]]:
    return grouped(rows, lambda row: tuple(row[name] for name in by))


def _is_total(row: Row) -> bool:
    return str(row.get("assignment")).endswith(TOTAL_SUFFIX)


def _overlapping(kept: list[Row], new: Iterable[Row]) -> Iterator[tuple[Row, Row]]:
    by_plant = _grouped(kept, ["plant"])
    for row in new:
        for other in by_plant.get((row["plant"],), ()):
            if other["valid_from"] <= end_of(row) and row["valid_from"] <= end_of(other):
                yield row, other


def _warn_of_new_agents(
    kept: list[Row], new: list[Row], first: date, last: date, sources: Sequence[Source], log: Log
) -> None:
    seen = [part for row in new for part in _within(row, first, last)]
    for row, other in _overlapping(kept, seen):
        if row["agent"] != other["agent"]:
            text = (
                f"{plain(row['plant'])} has the agent {plain(row['agent'])} from {row['valid_from']} to {end_of(row)}. "
                f"On other days it keeps the stored {plain(other['agent'])}, until their registry is loaded."
            )
            log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "agent")


def _warn_of_double_counting(kept: list[Row], new: list[Row], sources: Sequence[Source], log: Log) -> None:
    """Assignments from XM's files are named PLANT/AUCTION; one named otherwise may be the same obligation."""
    typed = [row for row in kept if not row["assignment"].startswith(f"{row['plant']}/")]
    for row, other in _overlapping(typed, new):
        text = (
            f"it adds to the stored assignment {plain(other['assignment'])} of the same plant and time. Both count; "
            "if they are one obligation, load oef_assignments again without that row."
        )
        log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "both count")
