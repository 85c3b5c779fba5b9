"""The checks that stand between a computed month and its revision."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from python_assets.duck import identifier
from python_assets.engine.gaps import describe_gaps
from python_assets.rules import Check, CheckKind, Model, Rules
from python_assets.rules.database import RuleDatabase

WELL_FORMED = "Its key is unique, no figure is empty, and no number is infinite or NaN."


@dataclass
class Verdict:
    """One month's checks."""

    failing_rows: dict[str, int] = field(default_factory=dict)  # by check
    gaps: list[str] = field(default_factory=list)
    broken_identities: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def check_months(
    database: RuleDatabase, rules: Rules, built: Sequence[str], months: Sequence[str]
) -> dict[str, Verdict]:
    """Gaps come first: a month that has one is full of empty figures, and its identities would say nothing."""
    verdicts = {month: Verdict() for month in months}
    checks = rules.checks_of(built)
    for check in (check for check in checks if check.kind is CheckKind.GAP):
        for month, rows in _failures(database, check, months).items():
            verdicts[month].failing_rows[check.name] = len(rows)
            verdicts[month].gaps += describe_gaps(rows)

    complete = [month for month in months if not verdicts[month].gaps]
    for check in (check for check in checks if check.kind is not CheckKind.GAP):
        for month, rows in _failures(database, check, complete).items():
            verdict = verdicts[month]
            verdict.failing_rows[check.name] = len(rows)
            if check.kind is CheckKind.WARNING:
                verdict.warnings += describe_gaps(rows)
            elif rows:
                example = ", ".join(f"{name}={value}" for name, value in rows[0].items())
                verdict.broken_identities.append(
                    f"{check.guards} fails the check {check.name} in {len(rows)} of its rows, such as {example}. "
                    f"Expected: {check.description}"
                )

    kept = [rules.models[name] for name in built if rules.models[name].kept]
    for row in _malformed(database, kept) if complete else ():
        if row["month"] in complete:
            verdicts[row["month"]].broken_identities.append(f"{row['name']} is malformed. Expected: {WELL_FORMED}")
    return verdicts


def _failures(database: RuleDatabase, check: Check, months: Sequence[str]) -> dict[str, list[dict[str, Any]]]:
    failures = defaultdict(list)
    for row in database.records(check.sql) if months else ():
        failures[row["month"]].append(row)
    return {month: failures[month] for month in months}


def _malformed(database: RuleDatabase, models: Sequence[Model]) -> list[dict[str, Any]]:
    database.connection.execute("pragma disable_optimizer")  # planning so many plain scans costs more than they do
    rows = database.records(" union all ".join(map(_malformed_sql, models)))
    database.connection.execute("pragma enable_optimizer")
    return rows


def _malformed_sql(model: Model) -> str:
    faults = [f"{identifier(name)} is null" for name in model.values if not model.in_parts]
    faults += [f"not isfinite({identifier(column.name)})" for column in model.columns if column.sql_type == "DOUBLE"]
    key = ", ".join(map(identifier, model.key))
    return (
        f"select month, '{model.name}' as name from {identifier(model.name)} group by month "
        f"having count(*) != count(distinct row({key})) or bool_or({' or '.join(faults) or 'false'})"
    )
