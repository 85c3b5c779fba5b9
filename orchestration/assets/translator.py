"""The compiled dbt models and tests, as Dagster describes them."""

import dagster as dg

from orchestration.assets.inputs import input_key
from python_assets.rules import Check, CheckKind, Model, Rules
from python_assets.rules.model import INPUT_PREFIX

CODE_VERSION_DIGITS = 12


def asset_spec(rules: Rules, model: Model, partitions: dg.PartitionsDefinition) -> dg.AssetSpec:
    columns = [
        dg.TableColumn(column.name, column.sql_type, column.description + (f" ({column.unit})" if column.unit else ""))
        for column in model.columns
    ]
    paragraphs = (
        model.description,
        f"**Formula:** {model.formula}",
        f"**Article:** {model.article}",
        f"**Standing:** {model.standing_text}",
        model.note,
    )
    return dg.AssetSpec(
        model.name,
        deps=sorted(_nearest_assets(rules, model)),
        description="\n\n".join(filter(None, paragraphs)),
        group_name=model.subject,
        kinds={"python"} if model.function else {"dbt", "duckdb"},
        # Macros and seeds change results too, so the version is that of the whole rule set.
        code_version=rules.logic_sha256[:CODE_VERSION_DIGITS],
        partitions_def=partitions,
        skippable=True,
        metadata={
            "dagster/column_schema": dg.TableSchema(columns),
            "formula": model.formula,
            "units": ", ".join(f"{name}: {unit}" for name, unit in model.values.items()),
            "article": model.article,
            "standing": model.standing_text,
            "source": f"dbt_project/{model.path}",
        },
    )


def check_spec(rules: Rules, check: Check, partitions: dg.PartitionsDefinition) -> dg.AssetCheckSpec:
    return dg.AssetCheckSpec(
        check.name, asset=checked_asset(rules, check), description=check.description, partitions_def=partitions
    )


def check_severity(check: Check) -> dg.AssetCheckSeverity:
    return dg.AssetCheckSeverity.WARN if check.kind is CheckKind.WARNING else dg.AssetCheckSeverity.ERROR


def checked_asset(rules: Rules, check: Check) -> dg.AssetKey:
    """The check of an intermediate model is shown on the first result that needs it."""
    return dg.AssetKey(next(model.name for model in rules.results if check.guards in rules.needed_for([model.name])))


def _nearest_assets(rules: Rules, model: Model) -> set[dg.AssetKey]:
    """Intermediate models are not assets, so look through them."""
    keys, seen, waiting = set(), set(), list(model.reads)
    while waiting:
        name = waiting.pop()
        if name in seen:
            continue
        seen.add(name)
        if name.startswith(INPUT_PREFIX):
            keys.add(input_key(name.removeprefix(INPUT_PREFIX)))
        elif name in rules.models and rules.models[name].result:
            keys.add(dg.AssetKey(name))
        elif name in rules.models:
            waiting += rules.models[name].reads
    return keys
