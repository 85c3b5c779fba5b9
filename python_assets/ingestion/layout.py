"""Which table a file holds, and which of its columns is which."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from data_contracts import TABLES, Table
from python_assets.ingestion.findings import Log, UnreadableFile, quoted
from python_assets.ingestion.options import LoadOptions


@dataclass(frozen=True)
class Layout:
    table: Table
    positions: dict[str, int]  # by the table's column: its place in the file
    headers: dict[str, str]  # by the table's column: its header as the file spells it
    constants: dict[str, str]  # columns that an option supplies


def table_named_by(path: Path) -> Table | None:
    """demand.csv, Demand.CSV.gz and demand_2024-12.csv are all named after demand."""
    stem = _normalised(path.name.partition(".")[0])
    return TABLES.get(re.sub(r"_[0-9][0-9_]*$", "", stem))


def recognise(path: Path, headers: list[str], options: LoadOptions) -> Table | None:
    """By the file's name, else --table, else the one table that best fits its headers."""
    if named := table_named_by(path) or TABLES.get(options.table or ""):
        return named
    names = {_normalised(header) for header in headers}
    fits = {
        table.name: len(names.intersection(table.column_names))
        for table in TABLES.values()
        if not _missing(table, names, options)
    }
    best = [name for name, columns in fits.items() if columns == max(fits.values())]
    if len(best) > 1:
        raise UnreadableFile(
            f"its columns fit {', '.join(best[:-1])} and {best[-1]}. Name the file after its table, or give --table."
        )
    return TABLES[best[0]] if best else None


def layout_of(table: Table, headers: list[str], options: LoadOptions, label: str, log: Log) -> Layout | None:
    """None, with the problems logged, if a column is missing or repeated."""
    names = [_normalised(header) for header in headers]
    missing = _missing(table, set(names), options)
    repeated = [name for name in table.column_names if names.count(name) > 1]
    if missing:
        log.problems.add(
            label,
            f"{table.name} needs the {'columns' if len(missing) > 1 else 'column'} {', '.join(map(quoted, missing))}, "
            f"and the header has only {', '.join(map(quoted, headers[:30]))}. Add or rename what is missing.",
        )
    for name in repeated:
        log.problems.add(label, f'the header has the column "{name}" {names.count(name)} times. Keep one.')
    if missing or repeated:
        return None
    absent = [name for name in table.column_names if name not in names]
    for number, (header, name) in enumerate(zip(headers, names, strict=True), start=1):
        if not name:
            log.warnings.add(label, f"column {number} has no header, and was ignored.")
        elif name not in table.column_names:
            hint = "".join(f" Did you mean {close}?" for close in get_close_matches(name, absent, n=1))
            log.warnings.add(label, f"{table.name} has no column {quoted(header)}, so it was ignored.{hint}")
    positions = {name: names.index(name) for name in table.column_names if name in names}
    constants = {"month": options.month} if options.month and "month" in absent else {}
    return Layout(table, positions, {name: headers[place].strip() for name, place in positions.items()}, constants)


def _missing(table: Table, names: set[str], options: LoadOptions) -> list[str]:
    supplied = names | {"month"} if options.month else names
    return [column.name for column in table.columns if not column.optional and column.name not in supplied]


def _normalised(name: str) -> str:
    return re.sub(r"[\s-]+", "_", name.strip().lower())
