"""`cxc parameters` and `cxc scenarios`."""

from dataclasses import replace
from typing import Annotated, Any

import typer

from orchestration.cli.options import JsonOption, WorkspaceOption
from orchestration.cli.output import print_json, print_table, say
from python_assets.months import describe_months, parse_month
from python_assets.overrides.catalogue import parameter_settings, price_models, price_setting
from python_assets.rules import load_rules
from python_assets.rules.parameters import is_in_force, parameter_rows
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import settled_months


def parameters(
    month: Annotated[str | None, typer.Argument(metavar="[MONTH]", help="Only those in force in this month.")] = None,
    as_json: JsonOption = False,
) -> None:
    """List the regulation's parameters, and what else a scenario can set."""
    rules, wanted = load_rules(), parse_month(month) if month else None
    settings = parameter_settings(rules)
    rows: list[dict[str, Any]] = [
        {**row, "type": setting.sql_type.lower(), "choices": setting.choices}
        for row in parameter_rows(rules)
        if (setting := settings[str(row["name"])]) and (not wanted or is_in_force(row, wanted))
    ]
    if as_json:
        print_json(rows)
        return
    columns = ["name", "value", "unit", "valid_from", "valid_to", "standing", "article", "description"]
    print_table(columns, [[row[name] for name in columns] for row in rows])
    prices = [price_setting(model) for model in price_models(rules).values()]
    say(
        "",
        "Try one with `cxc run MONTHS --scenario NAME --set PARAMETER=VALUE`.",
        *(f"{setting.name} takes {', '.join(setting.choices)}." for setting in settings.values() if setting.choices),
        f"--set also takes a price: {', '.join(f'{price.name} ({price.unit})' for price in prices)};",
        "and a column of oef_assignments: plant.CODE.price_kind=PEI, or assignment.CODE.price_usd_mwh=20.",
    )


def scenarios(workspace: WorkspaceOption = None, as_json: JsonOption = False) -> None:
    """List the scenarios, their months and what each sets."""
    from python_assets.scenarios.running import last_definition

    opened = Workspace.open(workspace)
    each = [replace(opened, scenario=name) for name in opened.scenario_names()]
    found = [(own.scenario, settled_months(own), last_definition(own).describe()) for own in each]
    if as_json:
        print_json([{"scenario": name, "months": months, "overrides": sets} for name, months, sets in found])
    elif found:
        rows = [[name, describe_months(months), "; ".join(sets)] for name, months, sets in found]
        print_table(["scenario", "months", "overrides"], rows)
    else:
        say("There is no scenario yet. Make one with `cxc run MONTHS --scenario NAME --set PARAMETER=VALUE`.")


COMMANDS = (parameters, scenarios)
