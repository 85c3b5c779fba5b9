"""The vocabulary in which a publisher's layout is declared.

A header is a regular expression, matched against `spelling.header_key` of the file's own; `|` separates alternatives,
in order of preference. A `where` pattern is matched against `spelling.fold` of the cell.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum

import pyarrow as pa


@dataclass(frozen=True)
class Cell:
    """A column of the file."""

    header: str
    optional: bool = False
    pattern: str = ""  # only the text of its group is taken
    values: Mapping[str, str] = field(default_factory=dict)  # replacements, by folded text
    unit: str = ""  # of its figures, unless the file states another
    moment: bool = False  # the cell holds a date and a time: a date column takes the date, and an hour the time


@dataclass(frozen=True)
class Joined:
    """Several columns of the file, as one text."""

    template: str
    headers: tuple[str, ...]


@dataclass(frozen=True)
class Fixed:
    text: str


class FromName(Enum):
    """What the name of an ASIC file gives, with the year from an option or its folder."""

    DAY = "day"
    FIRST_DAY = "first day of the month"
    LAST_DAY = "last day of the month"
    VERSION = "version"


Origin = Cell | Joined | Fixed | FromName


class Shape(Enum):
    """How the rows of a file relate to the rows of the table."""

    SAME = "one for one"
    PARTS = "several add up to one"
    DAILY_COPIES = "a monthly figure, repeated on its days"
    SNAPSHOTS = "the registry as it stood on the day in valid_to"


@dataclass(frozen=True)
class Half:
    """For a table with two figures that XM publishes apart, such as contracted and verified DDV: the one given here."""

    column: str
    may_stand_alone: bool = False  # no warning if the other figure is missing, as many months have none


@dataclass(frozen=True)
class Extract:
    """The rows of a file that go to one table. If its figure has no origin here, the hours run across."""

    table: str
    columns: Mapping[str, Origin]
    where: Mapping[str, str] = field(default_factory=dict)  # by header
    shape: Shape = Shape.SAME
    unit: str = ""  # of the figure, where the table's column has none of its own
    lacks: Mapping[str, str] = field(default_factory=dict)  # columns that a mapping must give, each with an example
    # For a file that holds part of a table: it replaces only the stored rows that match in these and overlap in time.
    part_by: tuple[str, ...] | None = None
    convert: Callable[[pa.Table], pa.Table] | None = None
    half: Half | None = None
    issued_by: str = ""  # the header of a version or date of publication; of a row published twice, the latest counts
    yields: bool = False  # its rows are dropped if another file of the load gives the same day, or plant and time
    one_signed: bool = False  # it gives only positive or only negative figures, and replaces only those
    includes_exports: bool = False  # exports must be subtracted from its figures
    may_be_unfinished: bool = False  # its last days may hold only part of their energy
    retired: tuple[str, str] | None = None  # in a registry: the header of a row's state, and the pattern of "inactive"
    on_request: bool = False  # taken only if --table names its table
    caveat: str = ""

    @property
    def variable(self) -> str:
        """Which of `published`'s variables it gives, if any."""
        origin = self.columns.get("variable")
        return origin.text if isinstance(origin, Fixed) else ""


@dataclass(frozen=True)
class Format:
    name: str
    headers: tuple[str, ...]  # those by which it is known
    extracts: tuple[Extract, ...]
    hours_across: bool = False
    years_across: bool = False
    title: str = ""  # if headers are not enough: a pattern to find in the title, the sheet's name or the file's
    not_title: str = ""  # a pattern that marks the title of a similar but different series
    subject: tuple[str, ...] = ()  # the headers that say what a row is, to name the rows ignored
    decimal_point: bool = False  # 1.234 has decimals, even if the file is separated by semicolons
