"""What a file holds: a publisher's layout, known by its content, or one of our own tables."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from data_contracts import TABLES, Table
from data_contracts.mapping import MAPPING
from python_assets.ingestion.common.layout_declarations import Cell, Extract, Fixed, Format, FromName, Joined
from python_assets.ingestion.common.problems import Log, NotATable, quoted
from python_assets.ingestion.common.spelling import fold, header_key, hour_headers, stated_unit
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step2_read.opening import label_of
from python_assets.ingestion.step2_read.raw_cells import HeaderScore, RawBlock, RawTable
from python_assets.ingestion.step3_recognise.asic_names import from_name
from python_assets.ingestion.step3_recognise.layout import Layout, hours_across, place_of_header
from python_assets.ingestion.step3_recognise.own_tables import (
    has_all_columns,
    own_layout,
    places_of,
    spellings,
    table_fitting,
    table_named,
    warn_of_unused_columns,
)
from python_assets.ingestion.step3_recognise.publishers import FORMATS


@dataclass(frozen=True)
class Recognised:
    layouts: list[Layout]
    format: Format | None = None  # None for one of our own tables
    named: Table | None = None  # the table that the file or the sheet is named after, which outranks --table


def layouts_of(format_: Format, extracts: Iterable[Extract], headers: Sequence[str]) -> list[Layout]:
    """Those of the extracts whose columns the file has."""
    return [layout for extract in extracts if (layout := _laid_over(extract, format_, headers))]


def with_columns_named(raw: RawTable, renames: Mapping[str, str]) -> RawTable:
    """Applies --column. A unit stated in the old header still holds, and a column that had the new name gives way."""
    taken = {fold(renames[fold(header)]) for header in raw.headers if fold(header) in renames}

    def renamed(header: str) -> str:
        if (new := renames.get(fold(header))) is None:
            return f"former {header}" if fold(header) in taken else header
        unit = stated_unit(header)
        return f"{new} [{unit}]" if unit and not re.search(r"[(\[]", new) else new

    return replace(raw, headers=list(map(renamed, raw.headers))) if renames else raw


def header_score(tables: Iterable[Table], formats: Iterable[Format] = ()) -> HeaderScore:
    words = {re.escape(word) for table in tables for name in table.column_names for word in spellings(table, name)}
    headers = {header for format_ in formats for header in format_.headers}
    return HeaderScore(re.compile("|".join(sorted(words | headers))))


@cache
def any_header_score(columns: tuple[str, ...] = ()) -> HeaderScore:
    """`columns` are the headers that --column names."""
    known = header_score(TABLES.values(), FORMATS).known.pattern
    return HeaderScore(re.compile("|".join([known, *(re.escape(header_key(name)) for name in columns)])))


def recognise(
    path: Path,
    raw: RawTable,
    first: RawBlock | None,
    options: LoadOptions,
    mapped: Callable[[Table], set[str]],
    log: Log,
) -> Recognised:
    """The wanted table is the one that the sheet or file is named after, or else --table.

    A file in a publisher's layout is read by that layout's declarations, and any other by our own column names.
    """
    by_sheet = table_named(raw.sheet, TABLES.values())
    named = by_sheet or table_named(path.name.partition(".")[0], TABLES.values())
    wanted = named or TABLES.get(options.table or "")
    clues = [fold(clue) for clue in (*raw.titles, raw.sheet, path.name.partition(".")[0])]
    if format_ := _format_of(raw.headers, clues, named, options.table):
        return Recognised(layouts_of(format_, _chosen(format_, wanted), raw.headers), format_, named)
    if wanted and raw.has_siblings and not by_sheet and len(places_of(wanted, raw.headers)) < 2:
        wanted = None  # probably a cover sheet, in a workbook that is named after a table
    table = wanted or table_fitting(raw.headers, first, ["month"] if options.month else [])
    layout = own_layout(table, raw.headers, first, options.month, mapped(table), table.name == options.table)
    for name in layout.inferred:
        log.note(label_of(path, raw), f"Took the column {quoted(layout.header(name))} for {name}.")
    warn_of_unused_columns(layout, first, label_of(path, raw), log)
    return Recognised([layout])


def constants_of(layout: Layout, path: Path, options: LoadOptions, log: Log) -> dict[str, str]:
    """The values that are the same in every row. Call it only if there are rows, as a missing year is an error."""
    constants = dict(layout.constants)
    for name, origin in layout.extract.columns.items():
        if isinstance(origin, Fixed | FromName):
            constants[name] = origin.text if isinstance(origin, Fixed) else from_name(origin, path, options, log)
    return constants


def _format_of(headers: Sequence[str], clues: list[str], named: Table | None, asked: str | None) -> Format | None:
    """Among layouts with the same headers, the file's name decides, then its title, then --table."""
    keys = {header_key(header) for header in headers}
    shaped = [
        format_
        for format_ in FORMATS
        if all(any(re.fullmatch(pattern, key) for key in keys) for pattern in format_.headers)
        and (not format_.hours_across or hour_headers(headers))
        and (not format_.years_across or any(re.fullmatch("(19|20)[0-9]{2}", key) for key in keys))
    ]
    for format_ in shaped:
        if named and not _supplies(format_, named.name) and (format_.title or has_all_columns(named, headers)):
            continue
        if not format_.title:
            return format_
        if any(re.search(format_.title, clue) for clue in clues):
            if not format_.not_title or not any(re.search(format_.not_title, clue) for clue in clues):
                return format_
            if not format_.hours_across:
                raise NotATable(
                    f"by its title, it only looks like {format_.name}", "Load the file of the index itself."
                )
            if not asked:
                raise NotATable(
                    f"by its title, it only looks like {format_.name}",
                    f"Give --table {format_.extracts[0].table} to load it anyway.",
                )
    wanted = named.name if named else asked
    return next((format_ for format_ in shaped if format_.hours_across and _supplies(format_, wanted)), None)


def _supplies(format_: Format, table: str | None) -> bool:
    return any(extract.table == table for extract in format_.extracts)


def _chosen(format_: Format, wanted: Table | None) -> list[Extract]:
    asked = [extract for extract in format_.extracts if wanted and extract.table == wanted.name]
    return asked or [extract for extract in format_.extracts if not extract.on_request]


def _laid_over(extract: Extract, format_: Format, headers: Sequence[str]) -> Layout | None:
    """None if the file lacks one of its columns. A `where` header that ends in ? applies only if it is there."""
    positions, where = {}, {}
    for name, origin in extract.columns.items():
        if isinstance(origin, Cell | Joined):
            patterns = (origin.header,) if isinstance(origin, Cell) else origin.headers
            places = tuple(place for p in patterns if (place := place_of_header(p, headers)) is not None)
            if len(places) == len(patterns):
                positions[name] = places
            elif not (isinstance(origin, Cell) and origin.optional):
                return None
    for header, pattern in extract.where.items():
        if (place := place_of_header(header.removesuffix("?"), headers)) is not None:
            where[place] = pattern
        elif not header.endswith("?"):
            return None
    table = MAPPING if extract.table == MAPPING.name else TABLES[extract.table]
    for name, origin in extract.columns.items():
        if isinstance(origin, Fixed) and (choices := table.column(name).choices) and origin.text not in choices:
            return None  # a figure that the contract does not hold
    across = hours_across(headers) if format_.hours_across else ()
    return Layout(table, extract, headers, positions, where=where, hours_across=across)
