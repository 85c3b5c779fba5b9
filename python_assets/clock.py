"""The time, as records show it."""

from datetime import date, datetime, timedelta, timezone

COLOMBIA = timezone(timedelta(hours=-5))  # no daylight saving


def today() -> date:
    return datetime.now(COLOMBIA).date()


def timestamp_now() -> str:
    return datetime.now(COLOMBIA).isoformat(timespec="seconds")
