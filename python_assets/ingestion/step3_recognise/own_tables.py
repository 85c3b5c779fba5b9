"""Files in the shape of our own tables, under English or Spanish headers, with hours down or across."""

import re
from collections.abc import Collection, Iterable, Sequence
from difflib import get_close_matches

from data_contracts import TABLES, Table, spanish
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.ingestion.common.layout_declarations import Cell, Extract
from python_assets.ingestion.common.problems import Log, NotATable, UnreadableFile, quoted
from python_assets.ingestion.common.spelling import fold, header_key, hour_headers, stated_unit
from python_assets.ingestion.step2_read.raw_cells import RawBlock, as_text, first_texts
from python_assets.ingestion.step3_recognise.layout import Layout, hours_across, value_column

NAME_IT = "Name the file or the sheet after its table, or give --table"
MOMENT_HEADERS = ("fechahora", "datetime", "timestamp")
COLUMNS_SAMPLED = 100
LIKE_A_DATE = re.compile(r"[0-9]{4}[-/][0-9]{1,2}(?![0-9])|[0-9]{1,2}[-/.]\w+[-/.][0-9]{2}")
LIKE_A_NUMBER = re.compile(r"[-+$ ]*[0-9][0-9., ]*([eE][-+]?[0-9]+)?")
NOT_A_FIGURE = re.compile("|unnamed[0-9]+|index|level0|id|ano|anio|year|mes|month|dia|day|hora|hour")


def table_named(name: str, tables: Iterable[Table]) -> Table | None:
    """demand, Demanda, demand_2024-12 and demand (1) all name demand."""
    stem = fold(re.sub(r"([\s_(-]+[0-9]+\)?)+$", "", name.strip()))
    return next((table for table in tables if stem in map(fold, (table.name, *table.aliases))), None)


def spellings(table: Table, name: str) -> list[str]:
    """A column's headers, in order of preference. A table's one figure may go by the table's own name."""
    column = table.column(name)
    as_table = (table.name, *table.aliases) if column is value_column(table) else ()
    return [fold(header) for header in (name, *column.aliases, *spanish.HEADERS.get(name, ()), *as_table)]


def places_of(table: Table, headers: Sequence[str]) -> dict[str, list[int]]:
    """Where each column is among the headers. A column's own name beats an alias, and no header is used twice."""
    keys = [{fold(header), header_key(header), _without_unit(header)} for header in headers]
    found: dict[str, list[int]] = {}
    ranked = sorted(
        (rank, number, name, word)
        for number, name in enumerate(table.column_names)
        for rank, word in enumerate(spellings(table, name))
    )
    for _, _, name, word in ranked:
        if name not in found and (places := [place for place, own in enumerate(keys) if word in own]):
            found[name] = places
            for place in places:
                keys[place] = set()
    return found


def _without_unit(header: str) -> str:
    unit = re.escape(stated_unit(header)).replace("/", r"[/\s_]")
    return header_key(re.sub(f"{unit}$", "", header.strip()))


def has_all_columns(table: Table, headers: Sequence[str]) -> bool:
    return not _missing(table, headers, places_of(table, headers), None, ())


def table_fitting(headers: Sequence[str], first: RawBlock | None, supplied: Collection[str]) -> Table:
    """The one table that best fits the headers."""
    fits = {}
    for table in TABLES.values():
        places = places_of(table, headers)
        if not _missing(table, headers, places, first, supplied):
            fits[table.name] = places
    best = [name for name, places in fits.items() if len(places) == max(map(len, fits.values()))]
    if not hour_headers(headers):  # a day's figure is taken for a total only if no daily table fits
        best = [name for name in best if not TABLES[name].holds_daily_totals or "hour" in fits[name]] or best
    if len(best) > 1:
        raise UnreadableFile(f"its columns fit {', '.join(best[:-1])} and {best[-1]}. {NAME_IT}.")
    used = [header_key(headers[places[0]]) for places in fits[best[0]].values()] if best else []
    if not best or (len(used) <= 2 and set(used) & set(spanish.VAGUE_HEADERS)):
        raise fits_no_table(headers)
    return TABLES[best[0]]


def fits_no_table(headers: Sequence[str]) -> NotATable:
    shown = ", ".join(quoted(header) for header in headers[:30] if header.strip())
    return NotATable(f"its columns ({shown}) fit no input table", f"{NAME_IT}, to see what it lacks.")


def own_layout(
    table: Table,
    headers: Sequence[str],
    first: RawBlock | None,
    month: str | None,
    mapped: Collection[str],
    asked: bool = False,
) -> Layout:
    """`first` is the file's first block of rows, and `mapped` the columns that a mapping fills.

    `asked` says that the user named the table, so a date or a figure under an unknown header may be taken.
    """
    places, supplied = places_of(table, headers), {*mapped, *(["month"] if month else [])}
    inferred = _only_candidates(table, headers, places, first, supplied) if asked and first else {}
    places |= inferred
    if missing := _missing(table, headers, places, first, supplied):
        held = f"only {', '.join(map(quoted, headers[:30]))}" if headers else "no column"
        raise UnreadableFile(
            f"{table.name} needs the {'columns' if len(missing) > 1 else 'column'} {', '.join(map(quoted, missing))}, "
            f"and the header has {held}. Add or rename what is missing."
            + (f' To name a column without editing the file, give --column "HEADER={missing[0]}".' if asked else "")
        )
    for name, own in places.items():
        if len(own) > 1:
            raise UnreadableFile(f'the header has the column "{name}" {len(own)} times. Keep one.')
    across = hours_across(headers) if _has_hours_across(table, headers, places) else ()
    moments = ("date", "hour") if not across and _has_moments(table, headers, places, first) else ()
    positions = {name: (own[0],) for name, own in places.items()}
    if moments:
        positions["hour"] = positions["date"]
    if across and (figure := value_column(table)):
        positions.pop(figure.name, None)  # a daily total, beside the hours
    extract = Extract(table.name, {name: Cell(name, moment=name in moments) for name in positions})
    constants = {"month": month} if month and "month" in table.column_names and "month" not in places else {}
    return Layout(table, extract, headers, positions, constants, hours_across=across, inferred=tuple(inferred))


def _only_candidates(
    table: Table, headers: Sequence[str], places: dict[str, list[int]], first: RawBlock, supplied: Collection[str]
) -> dict[str, list[int]]:
    """The places of a missing date and a missing figure, each if just one unused column has cells of its kind."""
    used = {place for own in places.values() for place in own}
    figure, missing = value_column(table), _missing(table, headers, places, first, supplied)
    samples = {
        place: texts
        for place in range(len(headers[:COLUMNS_SAMPLED]))
        if place not in used and (texts := first_texts(first.columns[place]))
    }
    dates = [place for place, texts in samples.items() if all(map(LIKE_A_DATE.match, texts))]
    numbers = [
        place
        for place, texts in samples.items()
        if place not in dates
        and 2 * sum(bool(LIKE_A_NUMBER.fullmatch(text)) for text in texts) > len(texts)
        and not NOT_A_FIGURE.fullmatch(header_key(headers[place]))
    ]
    found = {table.period_column: dates, figure.name if figure else None: numbers}
    is_all_sampled = len(headers) <= COLUMNS_SAMPLED
    return {name: own for name, own in found.items() if name and name in missing and len(own) == 1 and is_all_sampled}


def warn_of_unused_columns(layout: Layout, first: RawBlock | None, label: str, log: Log) -> None:
    absent = [name for name in layout.table.column_names if name not in layout.positions]
    has_totals = layout.table.holds_daily_totals and "hour" in absent and not layout.hours_across
    if has_totals and layout.value_column and "wh" not in layout.header(layout.value_column.name).lower():
        log.warnings.add(label, "it has no hours, so each figure was taken as the day's total, in kWh.")
    for place, header in enumerate(layout.file_headers):
        if place in layout.used or header in ORIGIN_COLUMNS:  # the latter are in our own exports
            continue
        if header.strip():
            hint = "".join(f" Did you mean {close}?" for close in get_close_matches(header.lower(), absent, n=1))
            log.warnings.add(label, f"{layout.table.name} has no column {quoted(header)}, so it was ignored.{hint}")
        elif first and first.columns[place].null_count < len(first.lines):
            log.warnings.add(label, f"column {place + 1} has no header, and was ignored.")


def _missing(
    table: Table,
    headers: Sequence[str],
    places: dict[str, list[int]],
    first: RawBlock | None,
    supplied: Collection[str],
) -> list[str]:
    given = {*places, *supplied}
    if _has_hours_across(table, headers, places) and (figure := value_column(table)):
        given |= {"hour", figure.name}
    elif _has_moments(table, headers, places, first):
        given.add("hour")
    return [column.name for column in table.columns if not column.optional and column.name not in given]


def _lacks_hours(table: Table, places: dict[str, list[int]]) -> bool:
    return table.is_hourly and "hour" not in places


def _has_hours_across(table: Table, headers: Sequence[str], places: dict[str, list[int]]) -> bool:
    return _lacks_hours(table, places) and value_column(table) is not None and bool(hour_headers(headers))


def _has_moments(table: Table, headers: Sequence[str], places: dict[str, list[int]], first: RawBlock | None) -> bool:
    if not _lacks_hours(table, places) or "date" not in places:
        return False
    place = places["date"][0]
    if header_key(headers[place]) in MOMENT_HEADERS:
        return True
    texts = as_text(first.columns[place]).unique().drop_null().to_pylist() if first else []
    return len({clock[1] for text in texts if (clock := re.search(r"[ T]([0-9]{1,2}):00", text))}) > 1
