"""Helpers for rows held as plain dicts: building them, grouping them, and reporting what is wrong with them."""

from collections.abc import Iterable, Mapping, Sequence
from operator import itemgetter
from typing import Any

from python_assets.errors import InputError
from python_assets.sequences import grouped

NOTHING_SOLVED = "Nothing was solved."
MOST_MESSAGES = 20

Row = Mapping[str, Any]
Rows = Sequence[Row]


def by_column(rows: Rows, column: str) -> dict[Any, list[Row]]:
    """Groups the rows by a column's value, in ascending order of that value."""
    return dict(sorted(grouped(rows, itemgetter(column)).items()))


def rows_of(columns: str, *values: Sequence[Any]) -> list[dict[str, Any]]:
    """Builds rows from space-separated column names, and a tuple of values for each row."""
    return [dict(zip(columns.split(), row, strict=True)) for row in values]


def column_names(rows: Rows) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row))


def place(row: Row) -> str:
    """The file and row that an input row came from, for the start of a message."""
    return f"{row['source_file']}, row {row['source_line']}" if row.get("source_file") else "The input"


def shortened(messages: Sequence[str], noun: str) -> list[str]:
    hidden = len(messages) - MOST_MESSAGES
    return [*messages[:MOST_MESSAGES], *[f"{hidden} more {noun} are not shown."] * (hidden > 0)]


def refuse(problems: Iterable[str]) -> None:
    """Raises the problems, if there are any, all at once."""
    if found := list(problems):
        raise InputError(*shortened(found, "problems"), NOTHING_SOLVED)
