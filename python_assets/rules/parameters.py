"""The regulation's dated constants."""

from python_assets.rules.model import PARAMETERS, Rules

ParameterRow = dict[str, str | None]


def parameter_rows(rules: Rules) -> list[ParameterRow]:
    return rules.seeds[PARAMETERS].records()


def is_in_force(row: ParameterRow, month: str) -> bool:
    return (row["valid_from"] or month) <= month <= (row["valid_to"] or month)


def parameters_in_force(rules: Rules, month: str) -> dict[str, str | None]:
    return {str(row["name"]): row["value"] for row in parameter_rows(rules) if is_in_force(row, month)}
