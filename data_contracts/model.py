"""The vocabulary in which input tables are declared."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum


class Kind(Enum):
    """How a column's text is read."""

    TEXT = "text"  # kept as typed
    CODE = "code"  # an identifier, in any letter case; stored in capitals
    CHOICE = "choice"  # one of the column's choices, in any letter case
    NUMBER = "number"
    HOUR = "hour"  # 1 to 24; hour 1 starts at midnight
    DATE = "date"
    MONTH = "month"  # stored as 2024-12
    TIMESTAMP = "timestamp"  # Colombian time


SQL_TYPES = {
    Kind.TEXT: "varchar",
    Kind.CODE: "varchar",
    Kind.CHOICE: "varchar",
    Kind.NUMBER: "double",
    Kind.HOUR: "integer",
    Kind.DATE: "date",
    Kind.MONTH: "varchar",
    Kind.TIMESTAMP: "timestamp",
}


# Where each stored row came from: the file's name, the hash of its kept copy, and the line (or row) in it.
ORIGIN_COLUMNS = {"source_file": "varchar", "source_sha256": "varchar", "source_line": "integer"}


class Replaces(Enum):
    """What a load replaces of the rows already stored."""

    TABLE = "the whole table"
    MONTHS = "the months it holds"
    DAYS = "the days it holds"


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    description: str
    unit: str = ""
    optional: bool = False  # may be empty or absent
    may_be_blank: bool = False  # must be present; an empty cell loads, and only a run that needs it refuses
    minimum: float | None = None
    maximum: float | None = None
    positive: bool = False  # a divisor: zero is refused too
    choices: tuple[str, ...] = ()
    synonyms: Mapping[str, str] = field(default_factory=dict)  # other spellings of a choice
    aliases: tuple[str, ...] = ()  # other headers, mostly Spanish

    @property
    def sql_type(self) -> str:
        return SQL_TYPES[self.kind]

    @property
    def nullable(self) -> bool:
        return self.optional or self.may_be_blank


VERSION = Column("version", Kind.CODE, "XM's settlement version: TX1 < TX2 < TXR < TXF < TX3 < TX4…", optional=True)


@dataclass(frozen=True)
class Case:
    """Further rules for the rows whose `column` holds one of `values`."""

    column: str
    values: tuple[str, ...]
    filled: tuple[str, ...] = ()
    empty: tuple[str, ...] = ()
    positive: tuple[str, ...] = ()
    not_negative: tuple[str, ...] = ()
    first_of_month: tuple[str, ...] = ()


@dataclass(frozen=True)
class Table:
    name: str
    description: str
    key: tuple[str, ...]  # empty where rows may repeat
    fields: tuple[Column, ...]
    replaces: Replaces
    replaces_per: str | None = None  # a load replaces only the values of this column that it holds
    stored_by_month: bool = False  # a month's run sees that month's rows and no others
    optional: bool = False  # a run goes on without it, and lists it as not supplied
    needed_when: str = ""  # the only case in which a run needs it, if it is not always
    whole_months: bool = False  # valid_from is a month's first day, and valid_to a month's last
    distinct_columns: tuple[str, str] | None = None
    cases: tuple[Case, ...] = ()
    merged_by: tuple[str, ...] = ()  # without a key: the columns by which --merge replaces groups of rows
    aliases: tuple[str, ...] = ()

    @property
    def period_column(self) -> str | None:
        """The column that dates a row; only such tables have settlement versions."""
        return {Replaces.TABLE: None, Replaces.MONTHS: "month", Replaces.DAYS: "date"}[self.replaces]

    @property
    def period_scope(self) -> list[str]:
        """The columns that identify a day, or a series' month: what has one version in force, and is replaced whole."""
        return [name for name in (self.replaces_per, self.period_column) if name]

    @property
    def columns(self) -> tuple[Column, ...]:
        return (*self.fields, VERSION) if self.period_column else self.fields

    @property
    def versioned_key(self) -> tuple[str, ...]:
        """What tells stored rows apart, since a day may be held in several versions."""
        return (*self.key, VERSION.name) if self.key and self.period_column else self.key

    @property
    def holds_periods(self) -> bool:
        return "valid_from" in self.column_names

    @property
    def is_hourly(self) -> bool:
        """False for a table of several variables, as only some of them have hours."""
        return "hour" in self.key and not self.replaces_per

    @property
    def holds_daily_totals(self) -> bool:
        """Whether a row with an empty hour stands for its whole day."""
        return self.is_hourly and self.column("hour").optional

    @property
    def one_period_per(self) -> tuple[str, ...]:
        """The columns that name a thing whose periods of validity may not overlap."""
        return tuple(name for name in self.key if name != "valid_from") if "valid_from" in self.key else ()

    @property
    def column_names(self) -> list[str]:
        return [column.name for column in self.columns]

    def column(self, name: str) -> Column:
        return self.columns[self.column_names.index(name)]
