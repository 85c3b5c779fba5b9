"""Conversions between units, and from floats to the numbers that people wrote."""

from decimal import Decimal

HOURS_PER_DAY = 24
KW_PER_MW = KWH_PER_MWH = 1000
KWH_PER_GWH = 1e6


def as_typed(number: float | Decimal) -> Decimal:
    """By its shortest spelling, so that a figure on a threshold is not tipped over it by binary rounding."""
    return Decimal(str(number))
