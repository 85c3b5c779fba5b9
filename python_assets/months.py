"""Months, written 2024-12, and ranges of them."""

import calendar
import re
from collections.abc import Iterable
from datetime import date

from python_assets.errors import InputError

FIRST_MONTH = "2006-12"  # CREG 071 of 2006: the first month of the parameter `regime`
LAST_MONTH = "2099-12"  # the holiday calendar ends in 2100


def month_of(day: date) -> str:
    return f"{day.year:04d}-{day.month:02d}"


def first_day(month: str) -> date:
    return date(int(month[:4]), int(month[5:]), 1)


def last_day(month: str) -> date:
    start = first_day(month)
    return start.replace(day=calendar.monthrange(start.year, start.month)[1])


def add_months(month: str, count: int) -> str:
    year, index = divmod(int(month[:4]) * 12 + int(month[5:]) - 1 + count, 12)
    return f"{year:04d}-{index + 1:02d}"


def month_range(first: str, last: str) -> list[str]:
    count = (int(last[:4]) - int(first[:4])) * 12 + int(last[5:]) - int(first[5:]) + 1
    return [add_months(first, offset) for offset in range(count)]


def parse_month(text: str) -> str:
    month = text.strip()
    if not re.fullmatch(r"[0-9]{4}-(0[1-9]|1[0-2])", month):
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
    runs: list[list[str]] = []
    for month in sorted(set(months)):
        if runs and add_months(runs[-1][-1], 1) == month:
            runs[-1].append(month)
        else:
            runs.append([month])
    return runs


def describe_months(months: Iterable[str]) -> str:
    """The shortest spelling: 2024-01..2024-03, 2024-12."""
    return ", ".join(run[0] if len(run) == 1 else f"{run[0]}..{run[-1]}" for run in consecutive_runs(months))
