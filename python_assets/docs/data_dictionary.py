"""The data dictionary: every input and result column."""

from data_contracts import TABLES, Column, Table
from python_assets.docs import markdown
from python_assets.rules import Model, Rules

INTRODUCTION = """\
Energy is in kWh and money in COP unless the name says otherwise. Times are Colombian, which has no daylight saving.
`hour` is 1 to 24, and hour 1 starts at midnight. `valid_to` is inclusive. Key columns are **bold**.
Money that moves is `DECIMAL(18,2)`; other numbers are `DOUBLE`."""

RESULTS = """\
Each is a Dagster asset of the same name, partitioned by month. The columns after the main figures are the formula's
terms. The [rules](rules.md) give each table's formula, article and standing. Intermediate tables, which that page
also lists, can be read with `cxc show` and `cxc sql`, but their names and columns may change."""


def data_dictionary(rules: Rules) -> str:
    return markdown.page(
        "Data dictionary",
        INTRODUCTION,
        "## Input tables",
        *(block for table in TABLES.values() for block in _input_blocks(table)),
        "## Result tables",
        RESULTS,
        *(block for model in rules.results for block in _result_blocks(model)),
    )


def _input_blocks(table: Table) -> list[str]:
    per = f", for each {table.replaces_per}" if table.replaces_per else ""
    need = "Optional. " if table.optional else f"Needed when {table.needed_when}. " if table.needed_when else ""
    rows = [
        [_name(column.name, table.key), column.kind.value, column.unit, _allowed(column), column.description]
        for column in table.columns
    ]
    return [
        f"### `{table.name}`",
        f"{table.description} {need}A load replaces {table.replaces.value}{per}.",
        markdown.table(["Column", "Type", "Unit", "Allowed", "Meaning"], rows),
    ]


def _allowed(column: Column) -> str:
    limits = [
        ", ".join(column.choices),
        "above 0" if column.positive else "" if column.minimum is None else f"from {column.minimum:g}",
        "" if column.maximum is None else f"up to {column.maximum:g}",
        "may be empty" if column.nullable else "",
    ]
    return "; ".join(filter(None, limits))


def _result_blocks(model: Model) -> list[str]:
    rows = [
        [_name(column.name, model.key), column.sql_type.lower(), column.unit, column.description]
        for column in model.columns
    ]
    return [f"### `{model.name}`", model.description, markdown.table(["Column", "Type", "Unit", "Meaning"], rows)]


def _name(column: str, key: tuple[str, ...] | list[str]) -> str:
    return f"**`{column}`**" if column in key else f"`{column}`"
