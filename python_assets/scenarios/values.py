"""Checking an override's value, and spelling it one way so that equal scenarios are equal."""

import re
from collections.abc import Callable
from datetime import date, time
from decimal import Decimal

from data_contracts.columns import MAX_PRICE_COP_KWH
from data_contracts.model import Column, Kind
from python_assets.errors import InputError
from python_assets.months import MONTH_PATTERN
from python_assets.overrides.catalogue import Setting

MOST_NUMBER = 1e12
MOST_WHOLE_NUMBER = 1200  # of days or months
LIMITS_BY_UNIT = {
    "share": (0, 1),
    "business days": (1, 15),  # every month has that many
    "ISO weekday": (1, 7),
    "month of the year": (1, 12),
    "COP/kWh": (0, MAX_PRICE_COP_KWH),
}
TRUTHS = {"true": "true", "yes": "true", "on": "true", "false": "false", "no": "false", "off": "false"}


class _Unfit(Exception):
    """Its message says what the value must be, such as "a date"."""


def setting_value(setting: Setting, text: str) -> str:
    return _checked(setting.name, text, lambda: _read_setting(setting, text.strip()))


def column_value(column: Column, text: str) -> str:
    return _checked(column.name, text, lambda: _read_column(column, text.strip()))


def _checked(name: str, text: str, read: Callable[[], str]) -> str:
    try:
        return read()
    except _Unfit as expected:
        raise InputError(f'{name} cannot be "{text}": it must be {expected}.') from None


def _read_setting(setting: Setting, text: str) -> str:
    kind = setting.sql_type
    if setting.choices:
        return _choice(text, {choice: choice for choice in setting.choices})
    if kind == "BOOLEAN":
        return _choice(text, TRUTHS)
    if kind in ("INTEGER", "BIGINT"):
        return _number(text, *LIMITS_BY_UNIT.get(setting.unit, (0, MOST_WHOLE_NUMBER)), setting.unit, whole=True)
    if kind.startswith(("DOUBLE", "DECIMAL")):
        return _number(text, *LIMITS_BY_UNIT.get(setting.unit, (0, MOST_NUMBER)), setting.unit)
    if kind == "TIME":
        return _time(text)
    if kind == "DATE":
        return _date(text)
    if setting.unit == "month" and not re.fullmatch(f"(?=[12]){MONTH_PATTERN}", text):
        raise _Unfit("a month, as in 2024-06")
    return _text(text)


def _read_column(column: Column, text: str) -> str:
    if column.kind is Kind.CHOICE:
        return _choice(text, {**{choice: choice for choice in column.choices}, **column.synonyms})
    if column.kind is Kind.NUMBER:
        return _number(text, column.minimum or 0, column.maximum or MOST_NUMBER, column.unit)
    if column.kind is Kind.DATE:
        return _date(text)
    return _text(text.upper() if column.kind is Kind.CODE else text)


def _choice(text: str, meanings: dict[str, str]) -> str:
    for spelling, meaning in meanings.items():
        if spelling.lower() == text.lower():
            return meaning
    raise _Unfit(f"one of {', '.join(dict.fromkeys(meanings.values()))}")


def _number(text: str, least: float, most: float, unit: str, whole: bool = False) -> str:
    is_percentage = unit == "share" and text.endswith("%")
    digits = text.removesuffix("%").strip() if is_percentage else text
    if re.fullmatch(r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,2})?", digits):
        number = Decimal(digits) / (100 if is_percentage else 1)
        if least <= number <= most and not (whole and number % 1):
            return f"{number.normalize():f}"
    form = "as in 0.05 or 5%" if unit == "share" else "with a decimal point and no thousands separator"
    limits = f"from {least:.0f} to {most:.0f}{f' ({unit})' if unit else ''}"
    raise _Unfit(f"a whole number {limits}" if whole else f"a number {limits}, {form}")


def _time(text: str) -> str:
    if not (match := re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?", text)):
        raise _Unfit("a time of day, as in 09:30")
    return time(int(match[1]), int(match[2])).isoformat("minutes")


def _date(text: str) -> str:
    try:
        return date.fromisoformat(text).isoformat()
    except ValueError:
        raise _Unfit("a date, as in 2024-12-01") from None


def _text(text: str) -> str:
    if not text or not text.isprintable():
        raise _Unfit("printable text, and not empty")
    return text
