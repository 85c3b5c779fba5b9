"""What a scenario can set, read from the rules themselves so that a new parameter or price needs no code here."""

import re
from dataclasses import dataclass

from python_assets.rules import Model, Rules
from python_assets.rules.model import MONTH_PARAMETERS
from python_assets.rules.parameters import parameter_rows

REGIME = "regime"
SOURCE = "source"  # the column that says where a price came from
PUBLISHED_PREFIX = "published_"  # of the term that holds a price that is given, not computed


@dataclass(frozen=True)
class Setting:
    name: str
    sql_type: str
    unit: str
    choices: tuple[str, ...] = ()


def parameter_settings(rules: Rules) -> dict[str, Setting]:
    models = [*rules.models.values(), rules.models[MONTH_PARAMETERS]]  # where types differ, the last one counts
    types = {column.name: column.sql_type for model in models for column in model.columns}
    settings = {}
    for row in parameter_rows(rules):
        name, unit = str(row["name"]), row["unit"] or ""
        sql_type = types.get(name, "VARCHAR")
        choices = _choices(rules, name) if sql_type == "VARCHAR" and not unit else ()
        settings[name] = Setting(name, sql_type, unit, choices)
    return settings


def price_models(rules: Rules) -> dict[str, Model]:
    """The results that may be given instead of computed."""
    return {
        model.name: model
        for model in rules.results
        if SOURCE in model.labels
        and len(model.values) == 1
        and len(model.key) <= 2
        and any(column.name.startswith(PUBLISHED_PREFIX) for column in model.columns)
    }


def price_setting(model: Model) -> Setting:
    """A price with a key besides the month is named as in fuel_reference_costs.FUEL."""
    (unit,) = model.values.values()
    return Setting(".".join([model.name, *map(str.upper, model.key[1:])]), "DOUBLE", unit)


def _choices(rules: Rules, name: str) -> tuple[str, ...]:
    """The values that the parameter has ever had, and those that a model's SQL compares it with."""
    tested = re.compile(rf"\b{re.escape(name)}\s*(?:=|!=|<>)\s*'([^']*)'")
    values = [str(row["value"]) for row in parameter_rows(rules) if row["name"] == name]
    return tuple(dict.fromkeys([*values, *(v for model in rules.models.values() for v in tested.findall(model.sql))]))
