"""Firm energy that follows from a formula: small, wind and solar plants, and what may be declared or sold of it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from python_assets.quantities import HOURS_PER_DAY, KW_PER_MW, as_typed

DAYS_PER_YEAR = 365


def whole_kwh(kwh: float, noise: float = 1e-6) -> int:
    """Rounded down, since a plant must be able to give all of it."""
    return math.floor(kwh + noise)


def full_load_kwh_day(capacity_mw: float, hours: float = HOURS_PER_DAY) -> float:
    return capacity_mw * KW_PER_MW * hours


def small_plant_kwh_day(capacity_mw: float, availability: float) -> float:
    """CREG 071/2006 annex 3.3."""
    return full_load_kwh_day(capacity_mw) * availability


@dataclass(frozen=True)
class RenewableFirmEnergy:
    lowest_kwh_day: float
    cap_kwh_day: float
    enficc_kwh_day: int


def renewable_firm_energy(
    monthly_kwh_day: Iterable[float], capacity_mw: float, ihf: float, cap_hours: float, factor: float
) -> RenewableFirmEnergy:
    lowest, cap = min(monthly_kwh_day), full_load_kwh_day(capacity_mw, cap_hours) * (1 - ihf)
    return RenewableFirmEnergy(lowest, cap, whole_kwh(factor * min(lowest, cap)))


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


@dataclass(frozen=True)
class ChangeThresholds:
    repowering_size_kwh_year: float
    repowering_share: float
    repowering_kwh_year: float
    redeclaration_share: float
    demand_growth_share: float


def repowering_qualifies(before_kwh_day: float, after_kwh_day: float, thresholds: ChangeThresholds) -> bool:
    """CREG 071/2006 art. 6: whether the plant becomes a special one."""
    before = as_typed(before_kwh_day) * DAYS_PER_YEAR
    increase = as_typed(after_kwh_day) * DAYS_PER_YEAR - before
    if before <= as_typed(thresholds.repowering_size_kwh_year):
        return increase > 0 and increase >= as_typed(thresholds.repowering_share) * before
    return increase >= as_typed(thresholds.repowering_kwh_year)


def redeclaration(
    before_kwh_day: float, after_kwh_day: float, demand_growth_kwh_year: float | None, thresholds: ChangeThresholds
) -> str:
    """CREG 071/2006 art. 41: required, allowed, not_allowed, or undecided if it hangs on a growth not given."""
    change = as_typed(after_kwh_day) - as_typed(before_kwh_day)
    if abs(change) > as_typed(thresholds.redeclaration_share) * as_typed(before_kwh_day):
        return "allowed" if change > 0 else "required"
    if change <= 0:
        return "not_allowed"
    if demand_growth_kwh_year is None:
        return "undecided"
    passes = change * DAYS_PER_YEAR > as_typed(thresholds.demand_growth_share) * as_typed(demand_growth_kwh_year)
    return "allowed" if passes else "not_allowed"


@dataclass(frozen=True)
class ReferenceEnergy:
    uncommitted_enficc_kwh_day: float
    uncommitted_eda_kwh_day: float
    reference_kwh_day: float


def reference_energy(enficc: float, eda: float, oef: float, enficc_sold: float, eda_sold: float) -> ReferenceEnergy:
    """CREG 071/2006 art. 43, as XM publishes it: net of sales, and with no floor at zero."""
    firm, additional = as_typed(enficc) - as_typed(oef) - as_typed(enficc_sold), as_typed(eda) - as_typed(eda_sold)
    return ReferenceEnergy(float(firm), float(additional), float(firm + additional))
