"""Months, written 2024-12, and ranges of them."""

import calendar
import re
from collections.abc import Iterable
from datetime import date

from python_assets.errors import InputError
from python_assets.sequences import span_of, unbroken_runs

FIRST_MONTH = "2006-12"  # CREG 071 of 2006: the first month of the parameter `regime`
LAST_MONTH = "2099-12"  # the holiday calendar ends in 2100
MONTH_PATTERN = r"[0-9]{4}-(0[1-9]|1[0-2])"
MONTH_GLOB = "[0-9][0-9][0-9][0-9]-[0-9][0-9]"


def month_of(day: date) -> str:
    return f"{day.year:04d}-{day.month:02d}"


def first_day(month: str) -> date:
    return date(int(month[:4]), int(month[5:]), 1)


def last_day(month: str) -> date:
    start = first_day(month)
    return start.replace(day=calendar.monthrange(start.year, start.month)[1])


def days_in(month: str) -> int:
    return last_day(month).day


def days_between(first: date, last: date) -> list[date]:
    return list(map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1)))


def days_of(month: str) -> list[date]:
    return days_between(first_day(month), last_day(month))


def _number_of(month: str) -> int:
    return int(month[:4]) * 12 + int(month[5:]) - 1


def add_months(month: str, count: int) -> str:
    year, index = divmod(_number_of(month) + count, 12)
    return f"{year:04d}-{index + 1:02d}"


def month_range(first: str, last: str) -> list[str]:
    return [add_months(first, offset) for offset in range(_number_of(last) - _number_of(first) + 1)]


def charge_year(month: str) -> list[str]:
    """The twelve months that hold this one, from December to November (CREG 071/2006 art. 2)."""
    december = add_months(month, -(int(month[5:]) % 12))
    return month_range(december, add_months(december, 11))


def charge_year_days(month: str) -> int:
    return 365 + calendar.isleap(int(month[:4]) + month.endswith("-12"))


def parse_month(text: str) -> str:
    month = text.strip()
    if not re.fullmatch(MONTH_PATTERN, month):
        raise InputError(f'"{text}" is not a month. Write it as 2024-12.')
    if month < FIRST_MONTH:
        raise InputError(f"{month} is before the reliability charge began. The first month is {FIRST_MONTH}.")
    if month > LAST_MONTH:
        raise InputError(f"{month} is beyond the holiday calendar. The last month is {LAST_MONTH}.")
    return month


def parse_months(text: str) -> list[str]:
    """Reads 2024-12 or 2015-01..2024-12."""
    start, dots, end = text.partition("..")
    first, last = parse_month(start), parse_month(end if dots else start)
    if last < first:
        raise InputError(f'"{text}" ends before it begins. Write the earlier month first: {last}..{first}.')
    return month_range(first, last)


def consecutive_runs(months: Iterable[str]) -> list[list[str]]:
    return unbroken_runs(months, _number_of)


def day_runs(days: Iterable[date]) -> list[list[date]]:
    return unbroken_runs(days, date.toordinal)


def describe_months(months: Iterable[str]) -> str:
    """The shortest spelling: 2024-01..2024-03, 2024-12."""
    return ", ".join(span_of(run, "..") for run in consecutive_runs(months))
