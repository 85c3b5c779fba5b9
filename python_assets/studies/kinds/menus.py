"""`cxc solve menus`: the transition menu of every eligible assignment, from a workspace or from files."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from typing import Any

from data_contracts import TABLES
from data_contracts.studies.fuels import FUEL_SHARES
from python_assets.errors import InputError
from python_assets.months import add_months, first_day, month_of, month_range
from python_assets.solvers.menu_charge import menu
from python_assets.studies.menus import eligibility
from python_assets.studies.menus.eligibility import MenuOffer
from python_assets.studies.menus.parameters import (
    ARTICLE,
    IN_FORCE,
    ON,
    PRICES,
    RESOLUTIONS,
    RULE,
    TERMS,
    TRM,
    menu_terms,
    negative_charge_notes,
)
from python_assets.studies.model import Example, Inputs, Result, StudyKind
from python_assets.studies.parameters import Parameter, codes_in, share_parameter
from python_assets.studies.row_helpers import Row, Rows, by_column, refuse, rows_of
from python_assets.workspace import Workspace

ASSIGNMENTS, PLANTS, TARGET = (TABLES[name] for name in ("oef_assignments", "plants", "target_demand"))
ACCEPT = Parameter("accept", str, "Write rows to load for these plants, with commas, or for ALL", optional=True)
APPLIES_FROM = Parameter("applies_from", date, "When accepted menus start, if not the next month", optional=True)
BEGUN_TOO = Parameter("include_begun", bool, "Under 101066, also obligations that began before 2024-12", False)
CHEAP_FUELS = Parameter("lower_price_fuels", str, "Fuels that count as coal or renewable", "CARB,BAGAZO,BIOMASA")
CHEAP_SHARE = share_parameter("lower_price_share", "Share that they must pass", 0.5, "101 066 art. 2")
CHEAP_PLANTS = Parameter("lower_price_plants", str, "Further plants of the lower-price group", optional=True)


def solve(inputs: Inputs) -> Result:
    from python_assets.studies.menus.monthly_obligations import system_oef_mwh

    resolution, terms = RESOLUTIONS[inputs[RULE]], menu_terms(inputs)
    day = inputs[ON] or resolution.first_price_on
    accepted = codes_in(inputs[ACCEPT])
    oef_mwh = system_oef_mwh(inputs.tables, month_of(day))
    menus, excluded, loadable = [], [], []
    for period, offer in _offers(inputs, day):
        named = {name: period[name] for name in ("assignment", "plant", "valid_from", "valid_to", "price_kind")}
        if isinstance(offer, str):
            excluded.append(named | {"reason": offer})
            continue
        prices = (_price(inputs, period["price_kind"]), _price(inputs, resolution.new_kind))
        charge = menu(terms, list(oef_mwh.values()), period["price_usd_mwh"], *prices, inputs[TRM]).charge_usd_mwh
        charges = {"old_charge_usd_mwh": period["price_usd_mwh"], "charge_usd_mwh": charge}
        menus.append(named | {"menu": offer.menu} | charges)
        if accepted & {"ALL", period["plant"]}:
            if charge < 0:
                refuse([f"The menu of {period['assignment']} is negative, and cannot be loaded."])
            stored = {column.name: period[column.name] for column in ASSIGNMENTS.fields}
            loadable += eligibility.accepted_periods(stored, offer.applies_from, charge, resolution.new_kind)
    without_menu = sorted(accepted - {"ALL", *(row["plant"] for row in menus)})
    refuse(f"{ACCEPT.option}: {plant} has no menu. Solve without it to see why." for plant in without_menu)

    notes = negative_charge_notes([row["charge_usd_mwh"] for row in menus])
    if unknown := sorted({row["plant"] for row in excluded if row["reason"] == eligibility.FUELS_UNKNOWN}):
        notes.append(
            f"{', '.join(unknown)} were left out, as their fuels are not known. {CHEAP_PLANTS.option} names those that "
            "run on coal or renewables."
        )
    figures = {"menus": len(menus), "excluded": len(excluded), "new_price_kind": resolution.new_kind, "on": str(day)}
    oef = [{"month": month, "oef_mwh": mwh} for month, mwh in oef_mwh.items()]
    tables = {"menus": menus, "excluded": excluded, "oef": oef}
    return Result(figures, tables, loadable={ASSIGNMENTS.name: loadable}, notes=notes)


def _price(inputs: Inputs, kind: str) -> float:
    if inputs[PRICES[kind]] is None:
        raise InputError(f"There is no {kind} for this day. Give {PRICES[kind].option}, or another day with --on.")
    return inputs[PRICES[kind]]


def _offers(inputs: Inputs, day: date) -> Iterator[tuple[Row, MenuOffer | str]]:
    """Each period of each assignment, with its menu or the reason why it has none."""
    resolution = RESOLUTIONS[inputs[RULE]]
    earliest = inputs[APPLIES_FROM] or first_day(add_months(month_of(day), 1))
    if earliest.day != 1:
        refuse([f"{APPLIES_FROM.option} must be the first of a month."])
    outside = _outside_group(inputs) if resolution.new_kind == "PEI" else None
    for periods in by_column(inputs.rows(ASSIGNMENTS), "assignment").values():
        for period in periods:
            if outside is None:
                offer = eligibility.offer_under_140(periods, resolution, earliest)
            else:
                offer = eligibility.offer_under_101066(periods, resolution, earliest, inputs[BEGUN_TOO])
                if isinstance(offer, MenuOffer):
                    offer = outside[period["plant"]] or offer
            if period["price_kind"] not in resolution.old_kinds:
                offer = f"its scarcity price is {period['price_kind']}"
            elif isinstance(offer, MenuOffer) and period["valid_to"] < offer.applies_from:
                offer = f"it ends before {offer.applies_from}"
            yield period, offer


def _outside_group(inputs: Inputs) -> dict[str, str | None]:
    """For each plant, why it is outside the lower-price group, or None if it is inside."""
    plants, fuels = by_column(inputs.rows(PLANTS), "plant"), by_column(inputs.rows(FUEL_SHARES), "plant")
    named = codes_in(inputs[CHEAP_PLANTS])
    unknown = sorted((named | {row["plant"] for row in inputs.rows(ASSIGNMENTS)}) - plants.keys())
    refuse(f"{plant} is not in plants, so its technology is not known. Check the code." for plant in unknown)

    def reason(plant: str, periods: Rows) -> str | None:
        technology = max(periods, key=lambda row: row["valid_from"])["technology"]
        cheap_fuels = codes_in(inputs[CHEAP_FUELS])
        return eligibility.outside_lower_price_group(technology, fuels.get(plant, []), cheap_fuels, inputs[CHEAP_SHARE])

    return {plant: None if plant in named else reason(plant, periods) for plant, periods in plants.items()}


def from_workspace(workspace: Workspace, given: Mapping[str, Any]) -> Inputs:
    from python_assets.studies.menus.workspace_inputs import inputs_from_workspace

    return inputs_from_workspace(workspace, given)


def example() -> Example:
    assignments = rows_of(
        " ".join(ASSIGNMENTS.column_names),
        ("A1", date(2024, 12, 1), date(2025, 11, 30), "HYDRO1", 2.0e9, 15.1, date(2019, 2, 28), "PME"),
        ("A2", date(2024, 12, 1), date(2026, 11, 30), "COAL1", 1.1e9, 15.1, date(2019, 2, 28), "PE"),
        ("A3", date(2024, 12, 1), date(2025, 11, 30), "GAS1", 1.5e9, 15.1, date(2019, 2, 28), "PME"),
        ("A4", date(2027, 12, 1), date(2047, 11, 30), "SUN1", 0.1e9, 18.2, date(2024, 2, 15), "PME"),
    )
    technologies = {"HYDRO1": "hydro", "COAL1": "thermal", "GAS1": "thermal", "SUN1": "solar"}
    plants = rows_of(
        "plant valid_from agent technology dispatch",
        *((plant, date(2020, 1, 1), "AGENT1", technology, "central") for plant, technology in technologies.items()),
    )
    months = month_range("2024-12", "2025-11")
    tables = {
        ASSIGNMENTS.name: assignments,
        PLANTS.name: plants,
        TARGET.name: [{"month": month, "target_kwh": 6.8e9 + 2e7 * index} for index, month in enumerate(months)],
        FUEL_SHARES.name: rows_of("plant fuel oef_kwh", ("COAL1", "CARB", 9e7), ("GAS1", "GASN", 12e7)),
    }
    return Example(tables, {"rule": "101066", "trm": 4100.0, "pe": 780.0, "pme": 945.0, "pei": 359.0, "accept": "ALL"})


STUDY = StudyKind(
    "menus",
    "The menu of every eligible assignment, from the workspace or from files.",
    f"{ARTICLE}; arts. 5, 6 of each",
    "stated; who is eligible is a reading",
    IN_FORCE,
    solve,
    example,
    (ASSIGNMENTS, PLANTS, TARGET, FUEL_SHARES),
    (
        *(RULE, ON, *PRICES.values(), replace(TRM, description="Exchange rate, if not the workspace's")),
        *(ACCEPT, APPLIES_FROM, BEGUN_TOO, CHEAP_FUELS, CHEAP_SHARE, CHEAP_PLANTS, *TERMS),
    ),
    from_workspace,
)
