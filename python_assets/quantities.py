"""Conversions between units, and from floats to the numbers that people wrote."""

from decimal import Decimal

HOURS_PER_DAY = 24
KW_PER_MW = KWH_PER_MWH = 1000
KWH_PER_GWH = 1e6


def as_typed(number: float | Decimal) -> Decimal:
    """The number as it was written, so that binary rounding cannot tip a figure over a threshold."""
    return Decimal(str(number))
