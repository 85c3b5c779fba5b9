"""Dates, months and times as people write them. A parser raises ValueError on what it cannot read."""

import calendar
import re
from collections.abc import Iterable
from datetime import datetime, time, timedelta
from functools import lru_cache

from data_contracts import spanish
from python_assets.clock import COLOMBIA
from python_assets.ingestion.common.spelling import fold
from python_assets.months import last_day, month_of

DAY_FIRST, MONTH_FIRST = "day-first", "month-first"
FIRST_YEAR = 1900  # anything earlier is a slip of the keyboard
EXCEL_EPOCH = datetime(1899, 12, 30)
EXCEL_DAYS = range(2_200, 80_000)  # 1906 to 2119; a smaller number may be a bare year
LAST_SHORT_YEAR = 59  # 59 is 2059, as obligations run for decades; 60 is 1960

_ENGLISH = "january february march april may june july august september october november december".split()  # noqa: SIM905
_MONTHS = {
    name[:length]: number
    for names in (spanish.MONTHS, _ENGLISH)
    for number, name in enumerate(names, start=1)
    for length in (3, 4, len(name))
} | {"set": 9, "setiembre": 9}
_WEEKDAYS = {fold(name)[:length] for name in (*spanish.WEEKDAYS, *calendar.day_name) for length in (3, len(name))}
_CLOCK = re.compile(
    r"(?:^|(?<![\sT,])[\sT,]+)"  # the look-behind keeps a search through a long gap linear
    r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2})(?:[.,]([0-9]+))?)?\s*(?:([ap])\.?\s*m\.?)?$",
    re.I,
)
_NUMERIC = re.compile(r"([0-9]{1,2})[/.-]([0-9]{1,2})[/.-](?:[0-9]{4}|[0-9]{2})(?![0-9])")


def orders_shown(texts: Iterable[str], monthly: bool) -> set[str]:
    """31/12/2024 shows the day first. So does 01/12/2024 among months, which begin on the first."""
    shown = set()
    for first, second in numeric_fields(texts):
        if first > 12 >= second or (monthly and first == 1 < second <= 12):
            shown.add(DAY_FIRST)
        elif second > 12 >= first or (monthly and second == 1 < first <= 12):
            shown.add(MONTH_FIRST)
    return shown


def numeric_fields(texts: Iterable[str]) -> list[tuple[int, int]]:
    return [(int(match[1]), int(match[2])) for text in texts if (match := _NUMERIC.match(text))]


def swapped_by_spreadsheet(texts: list[str]) -> bool:
    """A spreadsheet that expects the other order converts the days up to 12, wrongly, and leaves the rest as text."""
    converted = [(int(text[5:7]), int(text[8:10])) for text in texts if re.match(r"[0-9]{4}(-[0-9]{2}){2}", text)]
    left = numeric_fields(texts)
    return (
        bool(left)
        and all(max(fields) > 12 for fields in left)
        and all(day <= 12 for _, day in converted)
        and any(day != month for month, day in converted)
    )


@lru_cache(maxsize=1 << 14)  # the files of a load share their dates
def parse_moment(text: str, order: str = DAY_FIRST) -> datetime:
    """In Colombian time."""
    if (serial := re.fullmatch(r"([0-9]{4,5})([.,][0-9]+)?", text)) and int(serial[1]) in EXCEL_DAYS:
        return EXCEL_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
    if re.fullmatch(r"[0-9-]{10}[ T][0-9:.]+ ?(Z|[+-][0-9:]{2,5})", text):
        moment = datetime.fromisoformat(text).astimezone(COLOMBIA).replace(tzinfo=None)
    elif clock := _CLOCK.search(text):
        moment = _day(text[: clock.start()], order) + _since_midnight(clock)
    else:
        moment = _day(text, order)
    if moment.year < FIRST_YEAR:
        raise ValueError(text)
    return moment


def parse_clock(text: str) -> timedelta | None:
    clock = _CLOCK.fullmatch(text)
    return _since_midnight(clock) if clock else None


def parse_month(text: str, order: str = DAY_FIRST) -> str:
    """A month, or its first or last day."""
    match _fields(re.sub(r"^([0-9]{4})[-/]?[mM]?([0-9]{2})$", r"\1-\2", text)):
        case [str(year), str(month)] if len(year) == 4:
            return _month(year, month)
        case [int(month), str(year)] | [str(year), int(month)]:
            return _month(year, month)
        case [str(month), str(year)] if len(year) == 4 and len(month) <= 2:
            return _month(year, month)
    moment = parse_moment(text, order)
    if moment.time() != time.min or (moment.day != 1 and moment.date() != last_day(month_of(moment))):
        raise ValueError(text)
    return month_of(moment)


def _month(year: str, month: str | int) -> str:
    return month_of(datetime(_year(year), int(month), 1))


def _fields(text: str) -> list[str | int]:
    """Digits as they are written, and a month's name as its number."""
    if re.search(r"[^\w\s/.,-]", text):
        raise ValueError(text)
    words = [fold(word) for word in re.findall(r"[0-9]+|[^\W\d_]+", text) if word.lower() not in ("de", "del")]
    if len(words) == 4 and words[0] in _WEEKDAYS:
        del words[0]
    if not all(word.isdecimal() or word in _MONTHS for word in words):
        raise ValueError(text)
    return [_MONTHS.get(word, word) for word in words]


def _day(text: str, order: str) -> datetime:
    if re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{8}", text):
        return datetime.fromisoformat(text)
    match _fields(text):
        case [str(year), month, str(day)] if len(year) == 4:
            return datetime(_year(year), int(month), int(day))
        case [str(day), int(month), str(year)] | [int(month), str(day), str(year)]:
            return datetime(_year(year), int(month), int(day))
        case [str(first), str(second), str(year)]:
            day, month = (first, second) if order == DAY_FIRST else (second, first)
            return datetime(_year(year), int(month), int(day))
    raise ValueError(text)


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) <= LAST_SHORT_YEAR else 1900)
    if len(digits) != 4 or int(digits) < FIRST_YEAR:
        raise ValueError(digits)
    return int(digits)


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hour, minute, second = int(clock[1]), int(clock[2]), int(clock[3] or 0)
    if clock[5] and hour <= 12:
        hour = hour % 12 + (12 if clock[5].lower() == "p" else 0)
    if (hour, minute, second) > (24, 0, 0) or max(minute, second) > 59:
        raise ValueError(clock[0])
    return timedelta(hours=hour, minutes=minute, seconds=second + float(f"0.{clock[4] or 0}"))
