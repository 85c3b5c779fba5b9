"""The two resolutions' constants, and the parameters that the studies `menu` and `menus` share."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from python_assets.errors import InputError
from python_assets.solvers.menu_charge import MenuTerms
from python_assets.studies.model import InForce, Inputs
from python_assets.studies.parameters import Parameter, share_parameter

ARTICLE = "CREG 140/2017 annex 1; CREG 101 066/2024 annex 1"
IN_FORCE = InForce(2017, dated_by="on", remark="Each resolution offered its menus once: 140 in 2017, 101 066 in 2024.")


@dataclass(frozen=True)
class Resolution:
    monthly_rate: float  # annex 1 step 3
    old_kinds: tuple[str, ...]
    new_kind: str
    first_price_on: date  # annex 1 step 4 takes the first value of the new price
    short_from: date  # art. 5
    long_from: date  # art. 6


RESOLUTIONS = {
    "140": Resolution(0.00797, ("PE",), "PME", date(2017, 12, 1), date(2018, 12, 1), date(2019, 12, 1)),
    "101066": Resolution(0.007783, ("PE", "PME"), "PEI", date(2025, 3, 1), date(2024, 12, 1), date(2027, 12, 1)),
}

RULE = Parameter("rule", str, "The resolution: 140 moves to PME, and 101066 to PEI", choices=tuple(RESOLUTIONS))
TRM = Parameter("trm", float, "Exchange rate on the day of the calculation", unit="COP/USD", positive=True)
RATE = Parameter(
    "monthly_rate",
    float,
    "Discount rate, if not the resolution's",
    citation="; ".join(f"{resolution.monthly_rate} under {rule}" for rule, resolution in RESOLUTIONS.items()),
    optional=True,
    minimum=0,
    maximum=1,
)
HORIZON = Parameter("horizon_months", int, "Months valued", 60, citation="annex 1 step 1", minimum=12, maximum=600)
CRITICAL = Parameter("critical_months", int, "Critical months, at the end", 6, citation="annex 1 step 1", minimum=0)
SPOT_SHARE = share_parameter("spot_share", "Share of demand that buys at spot", 0.2, "annex 1 step 2")
TERMS = (RATE, HORIZON, CRITICAL, SPOT_SHARE)

ON = Parameter(
    "on",
    date,
    "The day of the calculation, which picks the prices, the exchange rate and the charge year",
    citation="; ".join(f"{resolution.first_price_on} under {rule}" for rule, resolution in RESOLUTIONS.items()),
    optional=True,
)
PRICES = {
    kind: Parameter(kind.lower(), float, f"{kind}, if not the workspace's", unit="COP/kWh", optional=True, minimum=0)
    for kind in ("PE", "PME", "PEI")
}


def menu_terms(inputs: Inputs) -> MenuTerms:
    if inputs[CRITICAL] > inputs[HORIZON]:
        raise InputError(f"{CRITICAL.option} is longer than {HORIZON.option}. Shorten it.")
    rate = RESOLUTIONS[inputs[RULE]].monthly_rate if inputs[RATE] is None else inputs[RATE]
    return MenuTerms(rate, inputs[HORIZON], inputs[CRITICAL], inputs[SPOT_SHARE])


def negative_charge_notes(charges_usd_mwh: Sequence[float]) -> list[str]:
    negative = any(charge < 0 for charge in charges_usd_mwh)
    return ["A charge is negative: the higher scarcity price is worth more than all of it. Check the units."] * negative
