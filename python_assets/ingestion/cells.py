"""How one cell's text is read, for each kind of column. A parser raises ValueError on what it cannot read."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time

from data_contracts import Column, Kind
from python_assets.clock import COLOMBIA
from python_assets.months import month_of

NUMBER_PATTERN = r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$"
FIRST_YEAR = 1900  # anything earlier is a slip of the keyboard


@dataclass(frozen=True)
class CellFormat:
    noun: str
    remedy: str
    parse: Callable[[str, Column], object]


def _timestamp(text: str, _: Column) -> datetime:
    if not re.match(r"[0-9]{4}-[0-9]{2}-[0-9]{2}($|[ T][0-9]{2}:)", text) or int(text[:4]) < FIRST_YEAR:
        raise ValueError(text)
    moment = datetime.fromisoformat(text)
    return moment.astimezone(COLOMBIA).replace(tzinfo=None) if moment.tzinfo else moment


def _date(text: str, column: Column) -> date:
    moment = _timestamp(text, column)
    if moment.time() != time.min:
        raise ValueError(text)
    return moment.date()


def _month(text: str, column: Column) -> str:
    day = _date(f"{text}-01" if len(text) == len("2024-12") else text, column)
    if day.day != 1:
        raise ValueError(text)
    return month_of(day)


def _hour(text: str, _: Column) -> int:
    if not re.fullmatch(r"-?[0-9]{1,9}(\.0*)?", text):
        raise ValueError(text)
    return int(float(text))


def _code(text: str, _: Column) -> str:
    # 5E+69 is what a spreadsheet makes of the plant 5E69.
    if not text.isprintable() or re.fullmatch(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]+", text):
        raise ValueError(text)
    return text.upper()


def _choice(text: str, column: Column) -> str:
    """An unknown choice passes as typed, for the table's suite to refuse."""
    spellings = {**{choice: choice for choice in column.choices}, **column.synonyms}
    return next((choice for spelling, choice in spellings.items() if spelling.lower() == text.lower()), text)


# Numbers are too many to read one by one: `parsing` casts whole columns of them.
NUMBER_NOUN, NUMBER_REMEDY = "a number", "Write it like 1234.5, with no thousands separator."

CELL_FORMATS = {
    Kind.TEXT: CellFormat("text", "Write it as text.", lambda text, _: text),
    Kind.CODE: CellFormat("a code", "Keep the column as text: a spreadsheet turns 5E69 into a number.", _code),
    Kind.CHOICE: CellFormat("text", "Write it as text.", _choice),
    Kind.HOUR: CellFormat("an hour", "Write a whole number from 1 to 24.", _hour),
    Kind.DATE: CellFormat("a date", "Write it like 2024-12-31.", _date),
    Kind.MONTH: CellFormat("a month", "Write it like 2024-12.", _month),
    Kind.TIMESTAMP: CellFormat("a date and time", "Write it like 2024-12-31 14:30:00.", _timestamp),
}
