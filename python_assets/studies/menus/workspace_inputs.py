"""Takes the inputs of `cxc solve menus` from the workspace, when it is given no files."""

from collections.abc import Mapping
from datetime import date
from typing import Any

import pyarrow as pa

from data_contracts import TABLES
from data_contracts.studies.fuels import FUEL_SHARES
from python_assets.errors import InputError
from python_assets.months import month_of, parse_month
from python_assets.results.stored_inputs import input_rows, rows_in_force
from python_assets.results.view import ResultView
from python_assets.rules import load_rules
from python_assets.rules.parameters import parameters_in_force
from python_assets.studies.menus.parameters import ON, PRICES, RESOLUTIONS, RULE, TRM
from python_assets.studies.model import Inputs
from python_assets.studies.parameters import with_defaults
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import latest_revision

LOADED = ("oef_assignments", "plants", "target_demand")


def inputs_from_workspace(workspace: Workspace, given: Mapping[str, Any]) -> Inputs:
    resolution = RESOLUTIONS[with_defaults([RULE], given)[RULE.name]]
    day = given.get(ON.name, resolution.first_price_on)
    month, load = parse_month(month_of(day)), latest_load(workspace)
    tables = {name: input_rows(workspace, TABLES[name], [month]) for name in LOADED}
    used = [*LOADED, *(["exchange_rates"] if TRM.name not in given else [])]
    synthetic = any(piece.synthetic for name in used for piece in load.pieces.get(name, {}).values())
    parameters = {} if TRM.name in given else {TRM.name: _exchange_rate(workspace, day)}
    origin = f"load {load.number} of the workspace"

    wanted = [kind for kind in (*resolution.old_kinds, resolution.new_kind) if PRICES[kind].name not in given]
    results = _current_results(workspace, month)
    if wanted and "scarcity_prices" not in results:
        raise InputError(
            f"The scarcity prices of {month} are not built, or are stale. Run `cxc run {month} --select "
            f"scarcity_prices`, choose another day with --on, or give {', '.join(PRICES[k].option for k in wanted)}."
        )
    for kind in wanted:
        parameters[PRICES[kind].name] = results["scarcity_prices"][f"{kind.lower()}_cop_kwh"][0].as_py()
    if "variable_costs" in results:
        tables[FUEL_SHARES.name] = results["variable_costs"].select(FUEL_SHARES.column_names)
    if results and (revision := latest_revision(workspace, month)):
        origin += f", and revision {revision.number} of {month}"
        synthetic = synthetic or revision.synthetic
    return Inputs(tables, parameters, origin=origin, synthetic=synthetic)


def _current_results(workspace: Workspace, month: str) -> dict[str, pa.Table]:
    if not latest_revision(workspace, month):
        return {}
    view = ResultView.open(workspace, load_rules(), [month])
    built = [name for name in ("scarcity_prices", "variable_costs") if view.months_with(name)]
    return {name: view.rows(name) for name in built if not view.stale_months(name)}


def _exchange_rate(workspace: Workspace, day: date) -> float:
    month, table = month_of(day), TABLES["exchange_rates"]
    most_days = int(parameters_in_force(load_rules(), month)["trm_max_age_days"] or 0)
    rates = rows_in_force(workspace, table, latest_load(workspace).piece(table, month)).to_pylist()
    recent = {row["date"]: row["cop_usd"] for row in rates if 0 <= (day - row["date"]).days <= most_days}
    if not recent:
        raise InputError(
            f"The workspace has no exchange rate for {day} or the {most_days} days before. Load one, choose another "
            "day with --on, or give --trm."
        )
    return float(recent[max(recent)])
