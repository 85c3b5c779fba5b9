"""What a user can ask of a load."""

from dataclasses import dataclass

from data_contracts import TABLES
from python_assets.errors import InputError, unknown_name
from python_assets.months import parse_month


@dataclass(frozen=True)
class LoadOptions:
    table: str | None = None  # the table of files that are not named after one
    month: str | None = None  # the month of files that do not state theirs
    merge: bool = False  # update by key, and remove nothing
    whole_months: bool = False  # also clear the other days of the months held

    def __post_init__(self) -> None:
        if self.table is not None:
            if self.table.lower() not in TABLES:
                raise unknown_name("input table", self.table, TABLES)
            object.__setattr__(self, "table", self.table.lower())
        if self.month is not None:
            object.__setattr__(self, "month", parse_month(self.month))
        if self.merge and self.whole_months:
            raise InputError("--merge keeps the other rows and --whole-months clears them. Choose one.")
