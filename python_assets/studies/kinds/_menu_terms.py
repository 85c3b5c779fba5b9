"""What the menu calculator and the menus of a workspace share."""

from collections.abc import Sequence

from python_assets.errors import InputError
from python_assets.solvers.menu import MenuTerms
from python_assets.studies.model import Inputs
from python_assets.studies.parameters import Parameter

ARTICLE = "CREG 140/2017 annex 1; CREG 101 066/2024 annex 1"
MONTHLY_RATES = {"140": 0.00797, "101066": 0.007783}  # step 3 of each annex

RULE = Parameter("rule", str, "The resolution: 140 moves to PME, and 101066 to PEI", choices=tuple(MONTHLY_RATES))
TRM = Parameter("trm", float, "Exchange rate on the day of the calculation", unit="COP/USD", positive=True)
RATE = Parameter(
    "monthly_rate",
    float,
    "Discount rate, if not the resolution's",
    citation="; ".join(f"{rate} under {rule}" for rule, rate in MONTHLY_RATES.items()),
    optional=True,
    minimum=0,
    maximum=1,
)
HORIZON = Parameter("horizon_months", int, "Months valued", 60, citation="annex 1 step 1", minimum=12, maximum=600)
CRITICAL = Parameter("critical_months", int, "Critical months, at the end", 6, citation="annex 1 step 1", minimum=0)
SPOT_SHARE = Parameter(
    "spot_share", float, "Share of demand that buys at spot", 0.2, citation="annex 1 step 2", minimum=0, maximum=1
)
TERMS = (RATE, HORIZON, CRITICAL, SPOT_SHARE)


def menu_terms(inputs: Inputs) -> MenuTerms:
    if inputs[CRITICAL] > inputs[HORIZON]:
        raise InputError(f"{CRITICAL.option} is longer than {HORIZON.option}. Shorten it.")
    rate = MONTHLY_RATES[inputs[RULE]] if inputs[RATE] is None else inputs[RATE]
    return MenuTerms(rate, inputs[HORIZON], inputs[CRITICAL], inputs[SPOT_SHARE])


def negative_charge_notes(charges_usd_mwh: Sequence[float]) -> list[str]:
    negative = any(charge < 0 for charge in charges_usd_mwh)
    return ["A charge is negative: the higher scarcity price is worth more than all of it. Check the units."] * negative
