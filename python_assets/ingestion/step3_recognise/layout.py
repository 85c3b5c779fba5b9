"""A declaration matched to one file: which of the file's columns is which."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from data_contracts import Column, Kind, Table, spanish
from python_assets.ingestion.common.layout_declarations import Cell, Extract
from python_assets.ingestion.common.problems import UnreadableFile, quoted
from python_assets.ingestion.common.spelling import fold, header_key, hour_headers
from python_assets.ingestion.common.typed_rows import Source
from python_assets.quantities import HOURS_PER_DAY

NAME_HEADERS = {fold(header) for header in spanish.NAME_HEADERS}


@dataclass(frozen=True)
class Layout:
    table: Table
    extract: Extract
    file_headers: Sequence[str]
    positions: Mapping[str, tuple[int, ...]]  # by the table's column: the places that it is read from
    constants: Mapping[str, str] = field(default_factory=dict)  # columns that an option or the file's name supplies
    where: Mapping[int, str] = field(default_factory=dict)  # by place: the pattern of the rows taken
    hours_across: tuple[int, ...] = ()  # the places of hours 1 to 24
    inferred: tuple[str, ...] = ()  # columns that were identified by their cells, as their headers are unknown

    @cached_property
    def value_column(self) -> Column | None:
        return self.table.column(self.extract.half.column) if self.extract.half else value_column(self.table)

    @property
    def hour_headers(self) -> dict[int, str]:
        return {hour: self.file_headers[place].strip() for hour, place in enumerate(self.hours_across, start=1)}

    @property
    def moments(self) -> set[str]:
        return {name for name, origin in self.extract.columns.items() if isinstance(origin, Cell) and origin.moment}

    @property
    def used(self) -> set[int]:
        read = (place for places in self.positions.values() for place in places)
        return {*read, *self.where, *self.hours_across, *(() if self.issue_place is None else (self.issue_place,))}

    @property
    def issue_place(self) -> int | None:
        return place_of_header(self.extract.issued_by, self.file_headers) if self.extract.issued_by else None

    @property
    def named(self) -> tuple[str, ...]:
        """The columns that hold names where codes belong."""
        return tuple(name for name in ("plant", "agent") if header_key(self.header(name)) in NAME_HEADERS)

    def header(self, name: str) -> str:
        """As the file spells it."""
        return self.file_headers[self.positions[name][0]].strip() if name in self.positions else name

    def describe(self, source: Source) -> Source:
        """The source, with what later stages must know of its layout."""
        return replace(
            source,
            headers={name: self.header(name) for name in (*self.positions, *self.constants)},
            hour_headers=self.hour_headers,
            named=self.named,
            extract=self.extract,
        )


def value_column(table: Table) -> Column | None:
    """The table's one figure, if it has just one."""
    figures = [column for column in table.fields if column.kind is Kind.NUMBER and not column.optional]
    return figures[0] if len(figures) == 1 else None


def place_of_header(pattern: str, headers: Sequence[str]) -> int | None:
    keys = [header_key(header) for header in headers]
    for alternative in re.split(r"\|(?![^(]*\))", pattern):
        places = [place for place, key in enumerate(keys) if re.fullmatch(alternative, key)]
        if len(places) > 1:
            raise UnreadableFile(
                f"the header has the column {quoted(headers[places[0]])} {len(places)} times. Keep one."
            )
        if places:
            return places[0]
    return None


def hours_across(headers: Sequence[str]) -> tuple[int, ...]:
    places = hour_headers(headers)
    if not places:
        return ()
    hours = range(HOURS_PER_DAY) if 0 in places else range(1, HOURS_PER_DAY + 1)
    if set(places) != set(hours):
        found = ", ".join(map(str, sorted(places)))
        raise UnreadableFile(f"its hours run across, but are {found}. Give all of 0 to 23, or of 1 to 24.")
    return tuple(places[hour] for hour in hours)
