"""Combining rows that have periods of validity, for XM's files that hold only part of a table."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, timedelta
from operator import itemgetter
from typing import Any

import pyarrow as pa

from data_contracts import Table
from data_contracts.arrow import stored_schema
from python_assets.ingestion.common.problems import Log, plain
from python_assets.ingestion.common.typed_rows import (
    LINE,
    SOURCE,
    UNREADABLE,
    Row,
    Source,
    end_of,
    same_but_for_dates,
    with_provenance,
)
from python_assets.ingestion.step3_recognise.layout import value_column
from python_assets.ingestion.step3_recognise.publishers.simem_registries import TOTAL_SUFFIX
from python_assets.months import last_day, month_of
from python_assets.sequences import grouped

DAY = timedelta(days=1)


def is_partial(table: Table, sources: Sequence[Source]) -> bool:
    return all(source.part_by is not None for source in sources if source.table == table.name)


def reconciled(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> pa.Table:
    """Combines the files of one load.

    A later publication overrides an earlier one. A plant's yearly total gives way to its assignments, and rows declared
    with `yields` give way to all others.
    """
    own = [source for source in sources if source.table == table.name]
    if all(source.part_by is None for source in own) or rows["valid_from"].null_count:
        return rows
    if len(own) == 1 and not own[0].issues:
        return rows
    records = _latest_issues(table, rows.to_pylist(), sources)
    firm, yielding = (_in_sequence(table, part, sources) for part in _firm_and_yielding(records, sources))
    totals, rest = [row for row in firm if _is_total(row)], [row for row in firm if not _is_total(row)]
    if totals != (uncovered := _outside(totals, rest, ["plant"])):
        log.warnings.add("", "Where this load gives a plant's assignments, its yearly total was left out.")
    return pa.Table.from_pylist([*uncovered, *rest, *_outside(yielding, firm, ["plant"])], rows.schema)


def _firm_and_yielding(rows: list[Row], sources: Sequence[Source]) -> tuple[list[Row], list[Row]]:
    yielding = {number for number, source in enumerate(sources) if source.extract and source.extract.yields}
    return [row for row in rows if row[SOURCE] not in yielding], [row for row in rows if row[SOURCE] in yielding]


def _in_sequence(table: Table, rows: list[Row], sources: Sequence[Source]) -> list[Row]:
    by_source = grouped(rows, itemgetter(SOURCE))
    registry: list[Row] = []
    for (first, _), number in sorted((seen, number) for number in by_source if (seen := sources[number].seen)):
        registry = _with_snapshot(table, registry, by_source.pop(number), first, date.max)
    return [*registry, *(row for group in by_source.values() for row in group)]


def _latest_issues(table: Table, rows: list[Row], sources: Sequence[Source]) -> list[Row]:
    """XM publishes each row again in every version, so only the latest is kept. Rows of zero are dropped."""

    def rank(row: Row) -> float | None:
        return None if row[UNREADABLE] else sources[row[SOURCE]].issues.get(row[LINE])

    by_rank = grouped(rows, rank)
    unranked, latest = by_rank.pop(None, []), list[Row]()
    for _, issue in sorted(by_rank.items(), reverse=True):
        taken = _grouped(latest, table.key)
        distinct = _grouped(issue, table.column_names).values()
        new = [row for row, *_ in distinct if tuple(row[name] for name in table.key) not in taken]
        latest += _outside(new, latest, table.one_period_per)
    if figure := None if table.whole_months else value_column(table):  # assignments keep XM's own periods
        latest = _joined(table, [row for row in latest if row[figure.name] != 0])
    return [*unranked, *latest]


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
        firm, yielding = _firm_and_yielding(new, sources)
        _warn_of_changes(table, kept, [part for row in firm for part in _within(row, first, last)], sources, log)
        kept = _with_snapshot(table, kept, firm, first, last)
        return pa.Table.from_pylist([*kept, *_outside(yielding, kept, ["plant"])], stored_schema(table))
    _warn_of_changes(table, kept, _firm_and_yielding(new, sources)[1], sources, log)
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
    return _joined(table, _outside([*known, *_outside(new, known, by)], seen, by) + seen)


def _joined(table: Table, rows: list[Row]) -> list[Row]:
    """Periods that follow each other, and differ in nothing else, become one."""
    joined: list[Row] = []
    for row in sorted(rows, key=lambda row: ([str(row[name]) for name in table.one_period_per], row["valid_from"])):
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


def _warn_of_changes(table: Table, kept: list[Row], new: list[Row], sources: Sequence[Source], log: Log) -> None:
    """Warns where XM's values replace stored ones. Names and capacities are not compared, as no result uses them."""
    compared = [name for name in table.column_names if name not in (*table.key, "valid_to", "name", "capacity_kw")]
    for row, other in _overlapping(kept, new):
        if any(row[name] != other[name] for name in table.one_period_per):
            continue
        for name in (name for name in compared if row[name] != other[name]):
            text = (
                f"{plain(row['plant'])} has the {name} {plain(row[name]) or 'empty'} from {row['valid_from']} to "
                f"{end_of(row)} ({table.name}). On other days it keeps the stored {plain(other[name]) or 'empty one'}, "
                f"from {other['source_file']}."
            )
            log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, (table.name, name))


def _warn_of_double_counting(kept: list[Row], new: list[Row], sources: Sequence[Source], log: Log) -> None:
    """Assignments from XM's files are named PLANT/AUCTION; one named otherwise may be the same obligation."""
    typed = [row for row in kept if not row["assignment"].startswith(f"{row['plant']}/")]
    for row, other in _overlapping(typed, new):
        text = (
            f"it adds to the stored assignment {plain(other['assignment'])} of the same plant and time. Both count; "
            "if they are one obligation, load oef_assignments again without that row."
        )
        log.warnings.add_rows(sources[row[SOURCE]].label, row[LINE], text, "both count")
