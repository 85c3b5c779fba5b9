"""What the firm-energy studies share: rounding, energy at full load, and verifying a declared ENFICC."""

import math
from dataclasses import dataclass

from python_assets.quantities import HOURS_PER_DAY, KW_PER_MW, as_typed

DAYS_PER_YEAR = 365


def whole_kwh(kwh: float, noise: float = 1e-6) -> int:
    """Rounds down, since a plant must be able to give all of it. `noise` keeps 99.9999999 from becoming 99."""
    return math.floor(kwh + noise)


def full_load_kwh_day(capacity_mw: float, hours: float = HOURS_PER_DAY) -> float:
    return capacity_mw * KW_PER_MW * hours


@dataclass(frozen=True)
class Declaration:
    accepted_kwh_day: float
    guaranteed_kwh_day: float  # the part above Base, which needs a guarantee
    outcome: str


def verified_declaration(declared: float, base: float, pss95: float | None = None) -> Declaration:
    """CREG 071/2006 art. 35 and annex 5.1. Only a hydro plant has an X% PSS value; for others, Base is the CND's."""
    if declared <= base:
        return Declaration(declared, 0.0, "accepted")
    if pss95 is not None and declared <= pss95:
        return Declaration(declared, float(as_typed(declared) - as_typed(base)), "accepted_with_guarantee")
    return Declaration(base, 0.0, "fell_back")
