"""Each model's columns: types from DuckDB, units from their names, and descriptions written once."""

from collections.abc import Mapping

from data_contracts import TABLES
from python_assets.rules.conventions import require_agreeing_descriptions, require_check_columns, require_named_columns
from python_assets.rules.database import RuleDatabase
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS, ModelColumn, Rules
from python_assets.rules.parameters import parameter_rows

UNIT_SUFFIXES = {
    "cop_kwh": "COP/kWh",
    "cop_mbtu": "COP/MBTU",
    "cop_usd": "COP/USD",
    "usd_mwh": "USD/MWh",
    "mbtu_mwh": "MBTU/MWh",
    "kwh_year": "kWh/year",
    "kwh": "kWh",
    "kw": "kW",
    "cop": "COP",
    "usd": "USD",
}


def unit_of(column: str) -> str:
    return next((unit for suffix, unit in UNIT_SUFFIXES.items() if f"_{column}".endswith(f"_{suffix}")), "")


def describe_columns(rules: Rules, written: Mapping[str, Mapping[str, str]]) -> dict[str, list[ModelColumn]]:
    """Builds every model on empty inputs. A column without a description in YAML inherits one by its name."""
    descriptions = {
        INPUT_PREFIX + table.name: {column.name: column.description for column in table.columns}
        for table in TABLES.values()
    }
    descriptions[PARAMETERS] = {str(row["name"]): str(row["description"]) for row in parameter_rows(rules)}
    columns = {}
    with RuleDatabase(rules, months=[]) as database:
        for model in rules.models.values():
            database.build(model)
            types = database.column_types(model.name)
            require_named_columns(model, [*written[model.name], *model.main_columns], types)
            require_agreeing_descriptions(model, rules, descriptions, set(types) - set(written[model.name]))
            # Descriptions pass downstream by column name. A model's wins over an input's, as it is more exact.
            known: dict[str, str] = {}
            for name in sorted(model.reads, key=lambda name: name in rules.models):
                known |= descriptions.get(name, {})
            known |= written[model.name]
            descriptions[model.name] = {name: known.get(name, "") for name in types if name in known}
            columns[model.name] = [
                ModelColumn(name, types[name], known.get(name, ""), model.values.get(name) or unit_of(name))
                for name in dict.fromkeys([*model.main_columns, *types])
            ]
        for check in rules.checks:
            require_check_columns(check, database.connection.sql(check.sql).columns)
    return columns
