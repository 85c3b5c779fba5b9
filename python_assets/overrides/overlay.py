"""Rewrites the compiled rules with a scenario's overrides. Values enter the SQL only as quoted literals."""

import json
import re
from collections.abc import Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from data_contracts import TABLES
from python_assets.duck import identifier, literal
from python_assets.months import FIRST_MONTH
from python_assets.overrides.catalogue import PUBLISHED_PREFIX, REGIME, SOURCE, price_models
from python_assets.rules import Model, Rules
from python_assets.rules.model import PARAMETERS
from python_assets.rules.parameters import ParameterRow, is_in_force, parameter_rows
from python_assets.workspace.revisions import RunOptions, ScenarioOptions
from python_assets.workspace.scenarios import AssignmentChange, Overrides, Settings

SCENARIO = "scenario"  # the source of a price, and the standing of a parameter, that a scenario sets
OFFICIAL_SQL = "official_sql"  # in a scenario's rules document: by model or check, the SQL that it replaced
OVERRIDES = "overrides"  # and, in the same document, what the scenario sets
ASSIGNMENTS = TABLES["oef_assignments"]
ASSIGNMENTS_RELATION = re.compile(rf'("\w+"\.)?"inputs"\."{ASSIGNMENTS.name}"')


def rules_for(rules: Rules, options: RunOptions) -> Rules:
    """`rules` are the official ones. The result keeps their `logic_sha256`, as the options record the overrides."""
    return _overlaid(rules.document, options) if isinstance(options, ScenarioOptions) else rules


def overrides_in(rules: Rules) -> Overrides:
    written = json.loads(rules.document).get(OVERRIDES)
    return Overrides.from_document(written) if written else Overrides()


@lru_cache(maxsize=8)
def _overlaid(official: bytes, options: ScenarioOptions) -> Rules:
    rules, overrides = Rules.from_document(official), options.overrides
    document: dict[str, Any] = json.loads(official) | {OFFICIAL_SQL: {}, OVERRIDES: asdict(overrides)}
    rows = _with_parameters(parameter_rows(rules), dict(overrides.parameters), options.scenario)
    document["seeds"][PARAMETERS]["rows"] = [list(row.values()) for row in rows]

    assignments, prices = assignments_sql(f"inputs.{ASSIGNMENTS.name}", overrides.assignments), price_models(rules)
    for node in (*document["models"], *document["checks"]):
        sql = node["sql"]
        if overrides.assignments:
            sql = ASSIGNMENTS_RELATION.sub(lambda _: assignments, sql)
        for name, value in overrides.prices:
            table, _, key = name.partition(".")
            if table == node["name"] and table in prices:
                sql = _with_price(sql, prices[table], key, value)
        if sql != node["sql"]:
            document[OFFICIAL_SQL][node["name"]], node["sql"] = node["sql"], sql
    return Rules.from_document(json.dumps(document, ensure_ascii=False).encode())


def _with_parameters(rows: list[ParameterRow], values: dict[str, str], scenario: str) -> list[ParameterRow]:
    latest = {row["name"]: row for row in rows}
    if REGIME in values:
        rows = under_regime(rows, values[REGIME])
    always = {"valid_from": FIRST_MONTH, "valid_to": None, "article": f"scenario {scenario}", "standing": SCENARIO}
    overridden = [latest[name] | always | {"value": value} for name, value in values.items() if name in latest]
    return [*(row for row in rows if row["name"] not in values), *overridden]


def under_regime(rows: list[ParameterRow], regime: str) -> list[ParameterRow]:
    """The parameters as if this regime were always in force.

    A value that begins or ends with a regime follows the chosen one. A value with dates of its own keeps them.
    """
    periods = [row for row in rows if row["name"] == REGIME]
    chosen = next((row for row in periods if row["value"] == regime), None)
    if chosen is None:
        return rows
    starts, ends = {row["valid_from"] for row in periods}, {row["valid_to"] for row in periods}
    first, last = str(chosen["valid_from"]), chosen["valid_to"]
    opening = {row["name"]: row for row in rows if row["valid_from"] in starts and is_in_force(row, first)}
    lasting = [row for row in rows if row["valid_from"] != row["valid_to"]]  # one-month values are not extended
    closing = {row["name"]: row for row in lasting if last and row["valid_to"] in ends and is_in_force(row, last)}
    newer = {row["name"] for row in rows if row["valid_from"] in starts and str(row["valid_from"]) > first}

    def is_displaced(row: ParameterRow) -> bool:
        if row["valid_to"] and row["valid_to"] < first:
            return row["name"] in opening
        is_later = bool(last and str(row["valid_from"]) > last)
        return is_later and (row["name"] in closing or row["name"] in newer)

    return [
        row
        | ({"valid_from": FIRST_MONTH} if opening.get(row["name"]) is row else {})
        | ({"valid_to": None} if closing.get(row["name"]) is row else {})
        for row in rows
        if not is_displaced(row)
    ]


def _with_price(sql: str, model: Model, key: str, value: str) -> str:
    """The model's SQL with the price replaced, as a published one would be. Labels of a computed price become null."""
    price = f"round_price({literal(value)})"
    given = [column.name for column in model.columns if column.name.startswith(PUBLISHED_PREFIX)]
    columns = dict.fromkeys(model.labels, "null") | {SOURCE: literal(SCENARIO)}
    columns |= dict.fromkeys([*model.values, *given], price)
    is_set = f"{identifier(model.key[-1])} = {literal(key)}" if key else "true"
    return _replacing(f"(\n{sql}\n)", is_set, columns)


def assignments_sql(relation: str, changes: Sequence[AssignmentChange]) -> str:
    """The relation after each change in turn."""
    for change in changes:
        values = _typed(change.values)
        if change.action == "add":
            row = ", ".join(f"{value} as {identifier(name)}" for name, value in values.items())
            relation = f"(select * from {relation} union all by name select {row})"
        elif change.action == "remove":
            relation = f"(select * from {relation} where not ({match_sql(change)}))"
        else:
            relation = f"({_replacing(relation, match_sql(change), values)})"
    return relation


def match_sql(change: AssignmentChange) -> str:
    return " and ".join(
        f"{identifier(name)} is not distinct from {value}" for name, value in _typed(change.match).items()
    )


def _typed(settings: Settings) -> dict[str, str]:
    types = {column.name: column.sql_type for column in ASSIGNMENTS.columns}
    return {name: f"cast({literal(value)} as {types.get(name, 'varchar')})" for name, value in settings}


def _replacing(relation: str, condition: str, columns: dict[str, str]) -> str:
    replaced = ", ".join(
        f"if({condition}, {value}, {identifier(name)}) as {identifier(name)}" for name, value in columns.items()
    )
    return f"select * replace ({replaced}) from {relation}"
