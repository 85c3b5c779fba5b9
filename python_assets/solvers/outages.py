"""The forced-outage index, IHF (CREG 071/2006 art. 2 and annex 3.4.1). The formula is read from its legend."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import fsum
from typing import Literal

from python_assets.months import add_months, days_in, month_range
from python_assets.quantities import HOURS_PER_DAY

SUMMER_MONTHS = ("12", "01", "02", "03", "04")  # art. 2
RECORD_YEARS = 3


@dataclass(frozen=True)
class Spell:
    """Some hours of a month in one state."""

    month: str
    state: Literal["operating", "forced", "backed_maintenance", "reserve", "excluded"]
    hours: float
    available_share: float | None = None  # of CEN, if it ran derated


@dataclass(frozen=True)
class Hours:
    operating: float  # HO
    forced: float  # HI
    derated: float  # HD, as equivalent hours of full outage

    @property
    def ihf(self) -> float | None:
        called = self.forced + self.operating
        return (self.forced + self.derated) / called if called else None


@dataclass(frozen=True)
class History:
    basis: str
    months: list[str]
    hours: Hours
    examined: list[str]  # those months, and any others that decided whether the record suffices


def hours_in(months: Sequence[str]) -> int:
    return HOURS_PER_DAY * sum(map(days_in, months))


def counted_history(
    spells: Sequence[Spell], operated: Sequence[str], maintenance_share: float, sufficient_share: float
) -> History:
    """Chooses the months that the IHF rests on. `operated` lists the whole months in operation, twelve or more."""
    years = len(operated) // 12
    if years == 1:
        first = list(operated[:12])
        return History("first year", first, _hours(spells, first, maintenance_share), first)
    period = list(operated[-12 * RECORD_YEARS :])
    hours = _hours(spells, period, maintenance_share)
    if hours.operating + hours.forced <= sufficient_share * hours_in(period):
        summers = [month for month in period if month[5:] in SUMMER_MONTHS]
        share = maintenance_share * len(SUMMER_MONTHS) / 12
        in_summer = [spell for spell in spells if spell.month in summers]
        return History("summers", summers, _hours(in_summer, period, share), period)
    if years < RECORD_YEARS:
        return History("second year", period[12:24], _hours(spells, period[12:24], maintenance_share), period)
    return History("last three years", period, hours, period)


def _hours(spells: Sequence[Spell], months: Sequence[str], maintenance_share: float) -> Hours:
    """Adds up the hours. Backed maintenance is excused up to a share of each year's hours; the rest is an outage."""
    operating, forced, derated = [], [], []
    for first in months[::12]:
        year = month_range(first, add_months(first, 11))
        own = [spell for spell in spells if spell.month in year and spell.month <= months[-1]]
        backed = [spell for spell in own if spell.state == "backed_maintenance"]
        running = [spell for spell in own if spell.state == "operating"]
        backed_out, backed_derated = fsum(s.hours for s in backed if not s.available_share), _derated(backed)
        lost = backed_out + backed_derated
        beyond = max(0.0, 1 - maintenance_share * hours_in(year) / lost) if lost else 0.0
        operating += [spell.hours for spell in running] + [spell.hours for spell in backed if spell.available_share]
        forced += [spell.hours for spell in own if spell.state == "forced"] + [beyond * backed_out]
        derated += [_derated(running), beyond * backed_derated]
    return Hours(fsum(operating), fsum(forced), fsum(derated))


def _derated(spells: Sequence[Spell]) -> float:
    return fsum(spell.hours * (1 - spell.available_share) for spell in spells if spell.available_share)
