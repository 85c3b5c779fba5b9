"""What the user supplies where a source lacks it or has it wrong: `--map`, and the rows of a `--mapping` file."""

import contextlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES, Column, Kind, Table
from data_contracts.arrow import ARROW_TYPES
from python_assets.errors import InputError, unknown_name
from python_assets.ingestion.common.problems import quoted
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.common.typed_rows import with_column
from python_assets.ingestion.step4_type.cells import CELL_FORMATS, NUMBER_NOUN, CellStyle

EVERY_VALUE = "*"
OWNERS = ("assignment", "plant")  # an empty cell may be filled by the row's value in these, in this order


@dataclass(frozen=True)
class Entry:
    column: str  # price_kind, or oef_assignments.price_kind
    old: str
    new: str
    place: str  # where the user wrote it


@dataclass
class Mapping:
    entries: list[Entry] = field(default_factory=list)
    used: set[Entry] = field(default_factory=set)

    def __post_init__(self) -> None:
        known = {name for t in TABLES.values() for c in t.column_names for name in (c, f"{t.name}.{c}")}
        for entry in self.entries:
            if entry.column not in known:
                hint = unknown_name("column", entry.column, (name for name in known if "." not in name))
                raise InputError(f"{entry.place}: {str(hint).partition('Choose from')[0].strip()}")

    def of(self, table: Table, name: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.column in (name, f"{table.name}.{name}")]

    def filled_columns(self, table: Table) -> set[str]:
        """The columns that the mapping fills, and that a file therefore need not have."""
        return {
            name
            for name in table.column_names
            if any(entry.old in ("", EVERY_VALUE) or name not in OWNERS for entry in self.of(table, name))
        }

    def apply(self, table: Table, rows: pa.Table) -> pa.Table:
        for column in sorted(table.columns, key=lambda column: column.name not in OWNERS):
            if entries := self.of(table, column.name):
                rows = with_column(rows, column.name, self._mapped(column, entries, rows))
        return rows

    def _mapped(self, column: Column, entries: list[Entry], rows: pa.Table) -> pa.ChunkedArray:
        own = rows[column.name]
        by_value: dict[object, Entry] = {}
        by_owner: dict[object, Entry] = {fold(entry.old): entry for entry in entries}
        for entry in entries:
            with contextlib.suppress(ValueError, OverflowError):
                by_value[_key(_parsed(entry.old, column)) if column.kind is not Kind.CODE else fold(entry.old)] = entry
        by_value.pop("", None)
        by_owner.pop("", None)
        values = self._looked_up(own, by_value, column)
        for entry in entries:
            if entry.old == EVERY_VALUE:
                values = pc.coalesce(values, self._value(entry, column))
        values = pc.coalesce(values, own)
        for owner in OWNERS:
            if values.null_count and owner in rows.column_names and owner != column.name:
                values = pc.coalesce(values, self._looked_up(rows[owner], by_owner, column))
        for entry in reversed(entries):
            if values.null_count and not entry.old:
                values = pc.coalesce(values, self._value(entry, column))
        return values

    def _looked_up(self, keys: pa.ChunkedArray, entries: dict[object, Entry], column: Column) -> pa.Array:
        encoded = keys.combine_chunks().dictionary_encode()
        found = (entries.get(_key(key)) for key in encoded.dictionary.to_pylist())
        values = [self._value(entry, column).as_py() if entry else None for entry in found]
        return pa.array(values, ARROW_TYPES[column.sql_type]).take(encoded.indices)

    def _value(self, entry: Entry, column: Column) -> pa.Scalar:
        self.used.add(entry)
        try:
            value = _parsed(entry.new, column)
        except (ValueError, OverflowError) as error:
            noun = CELL_FORMATS[column.kind].noun if column.kind in CELL_FORMATS else f"{NUMBER_NOUN}, such as 21.3"
            raise InputError(f"{entry.place}: {quoted(entry.new)} is not {noun}.") from error
        if column.choices and value not in column.choices:
            raise InputError(f"{entry.place}: {quoted(entry.new)} is not one of {', '.join(column.choices)}.")
        return pa.scalar(value, ARROW_TYPES[column.sql_type])


def entries_of(options: Iterable[str]) -> list[Entry]:
    entries = []
    for text in options:
        if not (match := re.fullmatch(r"\s*([\w.]+)\s*(?::(.+))?=(.*\S.*)", text)):
            raise InputError(f"--map {quoted(text)} is not understood. Write COLUMN=VALUE or COLUMN:FROM=TO.")
        entries.append(Entry(match[1].lower(), (match[2] or "").strip(), match[3].strip(), f"--map {text}"))
    return entries


def _parsed(text: str, column: Column) -> object:
    if column.kind is not Kind.NUMBER:
        return CELL_FORMATS[column.kind].parse(text, column, CellStyle())
    if not re.fullmatch(r"-?[0-9]+(\.[0-9]+|,([0-9]{1,2}|[0-9]{4,}))?", text):
        raise ValueError(text)
    return float(text.replace(",", "."))


def _key(value: object) -> object:
    return fold(value) if isinstance(value, str) else value
