"""The compiled dbt models and tests, as Dagster describes them."""

import warnings
from collections.abc import Iterable

import dagster as dg

from data_contracts import Column
from orchestration.names import Names
from python_assets.rules import Check, CheckKind, Model, Rules
from python_assets.rules.model import INPUT_PREFIX, ModelColumn

CODE_VERSION_DIGITS = 12


def code_version(logic_sha256: str) -> str:
    return logic_sha256[:CODE_VERSION_DIGITS]


def table_schema(columns: Iterable[Column | ModelColumn]) -> dg.TableSchema:
    return dg.TableSchema(
        [
            dg.TableColumn(
                column.name, column.sql_type.lower(), column.description + (column.unit and f" ({column.unit})")
            )
            for column in columns
        ]
    )


def asset_spec(rules: Rules, model: Model, partitions: dg.PartitionsDefinition, names: Names) -> dg.AssetSpec:
    return dg.AssetSpec(
        names.key(model.name),
        deps=nearest_assets(rules, model, names),
        description=model.documentation,
        group_name=names.of(model.subject),
        kinds={"python"} if model.function else {"dbt", "duckdb"},
        # Macros and seeds change results too, so the version is that of the whole rule set.
        code_version=code_version(rules.logic_sha256),
        partitions_def=partitions,
        skippable=True,
        metadata={
            "dagster/column_schema": table_schema(model.columns),
            "formula": model.formula,
            "units": ", ".join(f"{name}: {unit}" for name, unit in model.values.items()),
            "article": model.article,
            "standing": model.standing_text,
            "source": f"dbt_project/{model.path}",
        },
    )


def check_spec(rules: Rules, check: Check, partitions: dg.PartitionsDefinition, names: Names) -> dg.AssetCheckSpec:
    with warnings.catch_warnings(action="ignore", category=dg.PreviewWarning):  # checks by month are in preview
        return dg.AssetCheckSpec(
            check.name,
            asset=checked_asset(rules, check, names),
            description=check.description,
            partitions_def=partitions,
        )


def check_severity(check: Check) -> dg.AssetCheckSeverity:
    return dg.AssetCheckSeverity.WARN if check.kind is CheckKind.WARNING else dg.AssetCheckSeverity.ERROR


def checked_asset(rules: Rules, check: Check, names: Names) -> dg.AssetKey:
    """The check of an intermediate model is shown on the first result that needs it, if possible one never skipped."""
    if rules.models[check.guards].result:
        return names.key(check.guards)
    results = sorted(rules.results, key=lambda model: bool(model.requires))
    return names.key(next(model.name for model in results if check.guards in rules.needed_for([model.name])))


def nearest_assets(rules: Rules, model: Model, names: Names) -> list[dg.AssetKey]:
    return [
        names.input_key(name.removeprefix(INPUT_PREFIX)) if name.startswith(INPUT_PREFIX) else names.key(name)
        for name in rules.public_reads(model)
    ]
