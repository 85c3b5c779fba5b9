"""One partition for each month, keyed 2024-12."""

from datetime import date

import dagster as dg

from python_assets.months import FIRST_MONTH, month_of, month_range

TIMEZONE = "America/Bogota"


def month_partitions(last_month: str = "") -> dg.MonthlyPartitionsDefinition:
    """Up to next month, whose prices are set before it begins, or to a later month that the workspace holds."""
    months_ahead = max(2, len(month_range(month_of(date.today()), last_month or FIRST_MONTH)) + 1)
    return dg.MonthlyPartitionsDefinition(
        start_date=FIRST_MONTH, fmt="%Y-%m", timezone=TIMEZONE, end_offset=months_ahead
    )
