"""The time, as records show it."""

from datetime import datetime, timedelta, timezone

COLOMBIA = timezone(timedelta(hours=-5))  # no daylight saving


def timestamp_now() -> str:
    return datetime.now(COLOMBIA).isoformat(timespec="seconds")
