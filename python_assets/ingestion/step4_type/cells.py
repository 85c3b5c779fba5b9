"""How one cell's text is read, for each kind of column. A parser raises ValueError on what it cannot read."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from data_contracts import Column, Kind, spanish
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.step4_type.dates import DAY_FIRST, parse_clock, parse_moment, parse_month
from python_assets.months import month_of

ONE_HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class CellStyle:
    """What the rest of its column, or an option, says about a cell."""

    date_order: str = DAY_FIRST
    first_hour: int = 1
    holds_moments: bool = False  # one column gives both the date and the hour


@dataclass(frozen=True)
class CellFormat:
    noun: str
    remedy: str
    parse: Callable[[str, Column, CellStyle], object]


def bare(text: str) -> str:
    """Removes what forces a spreadsheet to treat a cell as text: a leading apostrophe, or the form ="5E69"."""
    text = text.strip().strip("\N{ZERO WIDTH SPACE}")
    if guarded := re.fullmatch(r"""'([=+@\t\r-].*)|="([^"]*)\"""", text, re.DOTALL):
        text = guarded[1] or guarded[2]
    return unicodedata.normalize("NFC", text).replace("\N{NO-BREAK SPACE}", " ")


def hour_number(text: str) -> int:
    """As the file numbers it: 7, H07, Hora 7 and 07:00 are all 7."""
    if (clock := parse_clock(text)) is not None and not clock % ONE_HOUR:
        return clock // ONE_HOUR
    if not (match := re.fullmatch(r"(?:h|he|hr|hora|hour|p|periodo)?[ _]?(-?[0-9]{1,9})(?:[.,]0*)?", text.lower())):
        raise ValueError(text)
    return int(match[1])


def _timestamp(text: str, _: Column, style: CellStyle) -> datetime:
    return parse_moment(text, style.date_order)


def _date(text: str, column: Column, style: CellStyle) -> date:
    moment = _timestamp(text, column, style)
    ends_a_day = column.name == "valid_to" and (moment.hour, moment.minute) == (23, 59)
    if moment.time() != time.min and not style.holds_moments and not ends_a_day:
        raise ValueError(text)
    return moment.date()


def _month(text: str, _: Column, style: CellStyle) -> str:
    if style.holds_moments:
        return month_of(parse_moment(text, style.date_order))
    return parse_month(text, style.date_order)


def _hour(text: str, column: Column, style: CellStyle) -> int:
    if not style.holds_moments:
        return hour_number(text) + 1 - style.first_hour
    moment = _timestamp(text, column, style)
    if moment.minute or moment.second:
        raise ValueError(text)
    return moment.hour + 1


def is_system_total(text: str, column: Column) -> bool:
    """XM writes "Sistema" for the code in the rows that are the whole system's."""
    return column.name in ("plant", "agent") and text.strip().upper() == "SISTEMA"


def _code(text: str, column: Column, _: CellStyle) -> str:
    if is_system_total(text, column):
        raise ValueError(text)
    # 5E+69 and 30000000000 are what a spreadsheet makes of the plants 5E69 and 3E10.
    text = unicodedata.normalize("NFKC", text.removeprefix("'"))
    if not text or not text.isprintable() or re.fullmatch(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]+|[1-9][0-9]?0{8,}", text):
        raise ValueError(text)
    return text.upper()


def _choice(text: str, column: Column, _: CellStyle) -> str:
    """An unknown choice passes as typed, for the table's suite to refuse."""
    spellings = {fold(word): choice for choice in column.choices for word in spanish.CHOICES.get(choice.lower(), ())}
    spellings |= {fold(word): choice for word, choice in column.synonyms.items()}
    return (spellings | {fold(choice): choice for choice in column.choices}).get(fold(text), text)


# Numbers are too many to read one by one: `numbers` reads whole columns of them.
NUMBER_NOUN, NUMBER_REMEDY = "a number", "Write it like 1234.5 or 1.234,5."

CELL_FORMATS = {
    Kind.TEXT: CellFormat("text", "Write it as text.", lambda text, *_: text),
    Kind.CODE: CellFormat("a code", "Keep the column as text: a spreadsheet turns 5E69 into a number.", _code),
    Kind.CHOICE: CellFormat("text", "Write it as text.", _choice),
    Kind.HOUR: CellFormat("an hour", "Write a whole number from 1 to 24.", _hour),
    Kind.DATE: CellFormat("a date", "Write it like 2024-12-31.", _date),
    Kind.MONTH: CellFormat("a month", "Write it like 2024-12.", _month),
    Kind.TIMESTAMP: CellFormat("a date and time", "Write it like 2024-12-31 14:30:00.", _timestamp),
}
