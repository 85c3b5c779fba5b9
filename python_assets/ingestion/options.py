"""What a user can ask of a load."""

import codecs
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from data_contracts import TABLES
from python_assets.errors import InputError, unknown_name
from python_assets.months import parse_month

if TYPE_CHECKING:
    import pyarrow as pa

    from python_assets.ingestion.common.layout_declarations import Extract

CHOICES = {"decimal": ("point", "comma"), "dates": ("day-first", "month-first"), "hours": ("0-23", "1-24")}


class RowFilter(Protocol):
    """For a caller that wants only part of what its files hold."""

    def takes(self, path: Path, extract: "Extract") -> bool: ...

    def kept_rows(self, path: Path, extract: "Extract", rows: "pa.Table") -> "pa.Table": ...


@dataclass(frozen=True)
class LoadOptions:
    table: str | None = None  # the table of files that are not named after one
    month: str | None = None  # the month of files that do not state theirs
    merge: bool = False  # update by key, and remove nothing
    whole_months: bool = False  # also clear the other days of the months held
    year: int | None = None  # the year of ASIC files, whose names give the rest
    decimal: str | None = None  # this and the next three: for files that do not show their own
    dates: str | None = None
    hours: str | None = None
    encoding: str | None = None
    maps: tuple[str, ...] = ()  # each COLUMN=VALUE or COLUMN:FROM=TO
    mapping: Path | None = None  # a file of the same
    accept_magnitudes: bool = False  # warn of totals that suggest a wrong unit, instead of refusing them
    row_filter: RowFilter | None = None
    columns: tuple[str, ...] = ()  # each FROM=TO: a header of the files, and the one to read it as
    mapping_folder: Path | None = None  # where to write a mapping file to fill in, if plants' names are unknown

    @property
    def renames(self) -> dict[str, str]:
        return {old.strip(): new.strip() for old, _, new in (text.rpartition("=") for text in self.columns)}

    def __post_init__(self) -> None:
        if self.table is not None:
            if self.table.lower() not in TABLES:
                raise unknown_name("input table", self.table, TABLES)
            object.__setattr__(self, "table", self.table.lower())
        if self.month is not None:
            object.__setattr__(self, "month", parse_month(self.month))
        if self.year is not None and not 1995 <= self.year <= 2099:
            raise InputError(f"--year {self.year} is not a year of the market. Write it like 2024.")
        if self.merge and self.whole_months:
            raise InputError("--merge keeps the other rows and --whole-months clears them. Choose one.")
        for text in self.columns:
            if not all(part.strip() for part in text.rpartition("=")):
                raise InputError(f'--column "{text}" is not understood. Write FROM=TO, as in precio=cop_kwh.')
        for name, choices in CHOICES.items():
            if getattr(self, name) not in (None, *choices):
                raise unknown_name(f"--{name}", getattr(self, name), choices)
        if self.encoding is not None:
            try:
                "".encode(self.encoding)
                object.__setattr__(self, "encoding", codecs.lookup(self.encoding).name)
            except (LookupError, ValueError) as error:
                raise InputError(f'There is no encoding "{self.encoding}". Try cp1252, cp850 or mac-roman.') from error
