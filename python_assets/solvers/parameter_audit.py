"""Whether a declared parameter differs from the auditor's by more than CREG 071/2006 annex 6.3 allows."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from data_contracts.studies.audit import NOT_ABOVE, NOT_BELOW, NOT_DIFFERENT, TESTED
from python_assets.quantities import as_typed


@dataclass(frozen=True)
class Criterion:
    capped: bool = False  # a higher declaration would raise the ENFICC
    floored: bool = False
    decimals: int | None = None  # both figures are rounded first


CRITERIA = {
    "heat_rate": Criterion(floored=True, decimals=4),
    "conversion_factor": Criterion(capped=True, decimals=4),
    "thermal_capacity": Criterion(capped=True, decimals=2),
    "ihf": Criterion(floored=True, decimals=4),
    "connection_capacity": Criterion(capped=True, decimals=0),
    "metered_capacity": Criterion(capped=True, decimals=2),
    **dict.fromkeys(NOT_ABOVE, Criterion(capped=True)),
    **dict.fromkeys(NOT_BELOW, Criterion(floored=True)),
    **dict.fromkeys(NOT_DIFFERENT, Criterion(capped=True, floored=True)),
}


@dataclass(frozen=True)
class Verdict:
    declared: float  # as rounded
    verified: float
    tolerance: float
    lowest_allowed: float | None
    highest_allowed: float | None
    discrepancy: bool


def audit(parameter: str, declared: float, verified: float, tested: bool, tolerances: Mapping[str, float]) -> Verdict:
    """A parameter that has a test gets its tolerance only if the test was run."""
    criterion = CRITERIA[parameter]
    tolerance = as_typed(tolerances.get(parameter, 0) if tested or parameter not in TESTED else 0)
    claimed, found = (_rounded(value, criterion.decimals) for value in (declared, verified))
    lowest, highest = found * (1 - tolerance), found * (1 + tolerance)
    return Verdict(
        float(claimed),
        float(found),
        float(tolerance),
        float(lowest) if criterion.floored else None,
        float(highest) if criterion.capped else None,
        discrepancy=(criterion.floored and claimed < lowest) or (criterion.capped and claimed > highest),
    )


def _rounded(value: float, decimals: int | None) -> Decimal:
    return as_typed(value) if decimals is None else as_typed(value).quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
