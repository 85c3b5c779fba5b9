"""One partition for each month, keyed 2024-12."""

import os
from datetime import date

import dagster as dg

from python_assets.errors import InputError
from python_assets.months import FIRST_MONTH, month_of, month_range

TIMEZONE = "America/Bogota"
MONTHS_PER_RUN = "CXC_MONTHS_PER_RUN"


def month_partitions(last_month: str = "") -> dg.MonthlyPartitionsDefinition:
    """Up to next month, whose prices are set before it begins, or to a later month that the workspace holds."""
    months_ahead = max(2, len(month_range(month_of(date.today()), last_month or FIRST_MONTH)) + 1)
    return dg.MonthlyPartitionsDefinition(
        start_date=FIRST_MONTH, fmt="%Y-%m", timezone=TIMEZONE, end_offset=months_ahead
    )


def months_per_run() -> int:
    """How a backfill from the UI is cut into runs, which is how it spreads over workers."""
    text = os.environ.get(MONTHS_PER_RUN) or "12"
    if not text.isdecimal() or not int(text):
        raise InputError(f'{MONTHS_PER_RUN} is "{text}". Set it to a whole number of months, 1 or more.')
    return int(text)
