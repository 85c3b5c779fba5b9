"""`cxc solve menu`: the transition menu of one charge, calculated from parameters alone."""

from dataclasses import asdict

from python_assets.errors import InputError
from python_assets.solvers.menu_charge import menu
from python_assets.studies.menus.parameters import (
    ARTICLE,
    IN_FORCE,
    RULE,
    TERMS,
    TRM,
    menu_terms,
    negative_charge_notes,
)
from python_assets.studies.model import Example, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter

CHARGE = Parameter("charge", float, "The charge as assigned", unit="USD/MWh", minimum=0)
OLD_PRICE = Parameter("old_price", float, "The scarcity price given up", unit="COP/kWh", minimum=0)
NEW_PRICE = Parameter("new_price", float, "The scarcity price taken", unit="COP/kWh", minimum=0)
OEF = Parameter("oef", tuple, "Twelve monthly obligations, December first, with commas", unit="MWh", minimum=0)


def solve(inputs: Inputs) -> Result:
    if len(inputs[OEF]) != 12:
        raise InputError(f"--oef has {len(inputs[OEF])} values. Give twelve, December first, with commas between.")
    if not any(inputs[OEF]):
        raise InputError("--oef is zero in every month, so any charge has the same value. Give the obligations in MWh.")
    terms = menu_terms(inputs)
    found = menu(terms, inputs[OEF], inputs[CHARGE], inputs[OLD_PRICE], inputs[NEW_PRICE], inputs[TRM])
    return Result(
        asdict(found) | {"monthly_rate": terms.monthly_rate}, notes=negative_charge_notes([found.charge_usd_mwh])
    )


def example() -> Example:
    prices = {"rule": "101066", "charge": 18.2, "old_price": 945.0, "new_price": 359.0, "trm": 4400.0}
    return Example(parameters=prices | {"oef": [1000.0] * 12})


STUDY = StudyKind(
    "menu",
    "The charge that makes up for a change of scarcity price.",
    ARTICLE,
    "stated",
    IN_FORCE,
    solve,
    example,
    parameters=(RULE, CHARGE, OLD_PRICE, NEW_PRICE, TRM, OEF, *TERMS),
)
