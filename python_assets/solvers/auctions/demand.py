"""The auctions' demand curve (CREG 071/2006 annex 10 §3.8; its formula is reconstructed from the 2016 paper)."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from python_assets.errors import InputError


@dataclass(frozen=True)
class DemandCurve:
    """Linear through (M1, opening price), (D, CE) and (M2, floor price), and flat beyond them."""

    m1_kwh_day: int
    target_kwh_day: int
    m2_kwh_day: int
    ce_usd_mwh: Fraction
    opening_usd_mwh: Fraction
    floor_usd_mwh: Fraction
    inner_corners: tuple[tuple[int, Fraction], ...] = ()  # in place of (D, CE), as in §3.2 of 2019

    def __post_init__(self) -> None:
        if not self.m1_kwh_day <= self.target_kwh_day <= self.m2_kwh_day:
            raise InputError("The demand curve needs m1_kwh_day <= target_kwh_day <= m2_kwh_day. Correct the margins.")
        if self.target_kwh_day <= 0:
            raise InputError("No demand is left to auction: target_kwh_day must exceed what is already covered.")
        if not 0 < self.floor_usd_mwh < self.ce_usd_mwh < self.opening_usd_mwh:
            raise InputError("The demand curve needs 0 < floor price < CE < opening price. Correct their factors.")
        if not all(left <= right and high > low for (left, high), (right, low) in pairwise(self.corners)):
            raise InputError(
                "From each corner of the demand curve to the next, energy must not fall and the price must. Correct "
                "corners_kwh_day and corners_usd_mwh."
            )

    @property
    def corners(self) -> list[tuple[int, Fraction]]:
        return [
            (self.m1_kwh_day, self.opening_usd_mwh),
            *(self.inner_corners or [(self.target_kwh_day, self.ce_usd_mwh)]),
            (self.m2_kwh_day, self.floor_usd_mwh),
        ]

    def kwh_day_at(self, price_usd_mwh: Fraction) -> Fraction:
        """Demand at a price no higher than the opening one. At the floor and below it is M2."""
        for (left, high), (right, low) in pairwise(self.corners):
            if price_usd_mwh >= low:
                return left + (right - left) * (high - price_usd_mwh) / (high - low)
        return Fraction(self.m2_kwh_day)

    def price_at(self, kwh_day: int) -> Fraction:
        if kwh_day <= self.m1_kwh_day:
            return self.opening_usd_mwh
        for (left, high), (right, low) in pairwise(self.corners):
            if kwh_day <= right:
                return high - (high - low) * Fraction(kwh_day - left, right - left)
        return self.floor_usd_mwh
