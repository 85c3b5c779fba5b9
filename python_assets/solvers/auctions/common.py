"""What the auction solvers share: a reproducible draw for ties, prices in thousandths, and a time limit."""

import hashlib
import time
from fractions import Fraction

PRICE_STEP_USD_MWH = Fraction(1, 1000)  # CREG 071/2006 annex 10 §3.5, annex 12 §12.13 f


def draw(seed: int, name: str) -> int:
    """A lottery number for ties; the lower wins. It depends on seed and name alone, not on row order or versions."""
    return int.from_bytes(hashlib.sha256(f"{seed}:{name}".encode()).digest()[:5])


def in_steps(price_usd_mwh: Fraction) -> int:
    return round(price_usd_mwh / PRICE_STEP_USD_MWH)


def to_step(price_usd_mwh: Fraction) -> Fraction:
    return in_steps(price_usd_mwh) * PRICE_STEP_USD_MWH


def usd(price_usd_mwh: Fraction) -> str:
    return f"{float(price_usd_mwh):.10g} USD/MWh"


class OutOfTime(Exception):
    """The search must stop, and report its best answer as not proven."""


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._end = time.monotonic() + seconds

    @property
    def seconds_left(self) -> float:
        return max(0.0, self._end - time.monotonic())

    def check(self) -> None:
        if not self.seconds_left:
            raise OutOfTime
