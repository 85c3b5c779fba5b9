"""The checks that a computed month must pass to get a revision."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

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
    database: RuleDatabase, rules: Rules, built: Sequence[str], months: Sequence[str], kept: Mapping[str, pa.Table]
) -> dict[str, Verdict]:
    """`kept` has the rows of the models that will be stored, sorted by month and key.

    A month with missing input is full of empty figures, so it gets no other check.
    """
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

    for name, table in kept.items():
        for month in _malformed_months(rules.models[name], table).intersection(complete):
            verdicts[month].broken_identities.append(f"{name} is malformed. Expected: {WELL_FORMED}")
    return verdicts


def _failures(database: RuleDatabase, check: Check, months: Sequence[str]) -> dict[str, list[dict[str, Any]]]:
    failures = defaultdict(list)
    for row in database.records(check.sql) if months else ():
        failures[row["month"]].append(row)
    return {month: failures[month] for month in months}


def _malformed_months(model: Model, rows: pa.Table) -> set[str]:
    if not len(rows):
        return set()
    faults = [rows[name].is_null() for name in model.values if rows[name].null_count and not model.in_parts]
    faults += [pc.invert(pc.is_finite(column)) for column in rows.columns if column.type == pa.float64()]
    faults.append(reduce(pc.and_, (_equals_the_one_above(rows[name]) for name in {"month", *model.key})))
    return {month for fault in faults if pc.any(fault).as_py() for month in rows["month"].filter(fault).to_pylist()}


def _equals_the_one_above(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """Two empty cells are equal."""
    cells, above = column[1:], column[:-1]
    equal = pc.coalesce(pc.equal(cells, above), pc.and_(cells.is_null(), above.is_null()))
    return pa.chunked_array([[False], *equal.chunks])
