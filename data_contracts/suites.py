"""The Great Expectations suite of each input table, derived from its declaration.

Rules are plain data, so they can be listed without the seconds that importing Great Expectations takes.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from data_contracts.model import VERSION, Case, Column, Table
from data_contracts.versions import VERSION_PATTERN

if TYPE_CHECKING:
    import pandas as pd
    import pyarrow as pa
    from great_expectations import ExpectationSuite

# No expectation looks at a date's place in its month, so `suite_frame` adds columns that hold it.
DAY = "{}.day"
NEXT_DAY = "{}.next_day"


@dataclass(frozen=True)
class Rule:
    """One expectation, and what to tell the author of a row that fails it."""

    column: str
    cause: str  # follows the value; like the remedy, it may quote the row's cells as {name}
    remedy: str
    expectation: str
    arguments: Mapping[str, Any] = field(default_factory=dict)
    case: Case | None = None


def rules_of(table: Table) -> list[Rule]:
    return [
        *(rule for column in table.columns for rule in _column_rules(column)),
        *_row_rules(table),
        *(replace(rule, case=case) for case in table.cases for rule in _case_rules(case)),
    ]


def suite_of(table: Table) -> "ExpectationSuite":
    """Each expectation's `meta["rule"]` is its place in `rules_of(table)`."""
    from great_expectations import ExpectationSuite, expectations
    from great_expectations.expectations.row_conditions import Column as Condition

    suite = []
    for index, rule in enumerate(rules_of(table)):
        condition = {"row_condition": Condition(rule.case.column).is_in(list(rule.case.values))} if rule.case else {}
        suite.append(getattr(expectations, rule.expectation)(**rule.arguments, **condition, meta={"rule": index}))
    return ExpectationSuite(name=table.name, expectations=suite)


def suite_columns(table: Table, rows: "pa.Table") -> "pa.Table":
    """The rows with the further columns that the table's rules look at."""
    import pyarrow as pa
    import pyarrow.compute as pc

    columns = {name: rows[name] for name in table.column_names}
    wanted = {rule.arguments.get("column") for rule in rules_of(table)}
    for name in table.column_names:
        if pa.types.is_integer(rows[name].type):
            columns[name] = rows[name].cast(pa.int64())  # narrower integers are compared row by row, in Python
        for derived, offset in ((DAY.format(name), 0), (NEXT_DAY.format(name), 1)):
            if derived in wanted:
                days = pc.add(rows[name].cast(pa.int32()), pa.scalar(offset, pa.int32()))
                columns[derived] = pc.day(days.cast(pa.date32()))
    return pa.table(columns)


def suite_frame(table: Table, rows: "pa.Table") -> "pd.DataFrame":
    return suite_columns(table, rows).to_pandas(date_as_object=False)


def _column_rules(column: Column) -> Iterator[Rule]:
    name = column.name
    unit = f" {column.unit}" if column.unit else ""
    remedy = f"Check the value and its unit ({column.unit})." if unit else "Check the value."
    if column.minimum is not None and column.maximum is not None and not unit:
        remedy = f"It must be from {column.minimum:,.0f} to {column.maximum:,.0f}."
    if not column.nullable:
        yield _filled(name, "Fill it in, or remove the row.")
    if column.positive:
        yield _positive(name, remedy)
    if column.minimum is not None:
        yield _between(name, f"is below the least allowed, {column.minimum:,.0f}", remedy, min_value=column.minimum)
    if column.maximum is not None:
        yield _between(name, f"is above the most allowed, {column.maximum:,.0f}", remedy, max_value=column.maximum)
    if column.choices:
        yield Rule(
            name,
            "is not one of the choices",
            f"Choose from: {', '.join(column.choices)}.",
            "ExpectColumnValuesToBeInSet",
            {"column": name, "value_set": list(column.choices)},
        )
    if column == VERSION:
        yield Rule(
            name,
            "is not a settlement version",
            "Write TX1, TX2, TXR, TXF, TX3, TX4 and so on.",
            "ExpectColumnValuesToMatchRegex",
            {"column": name, "regex": VERSION_PATTERN},
        )


def _row_rules(table: Table) -> Iterator[Rule]:
    if "valid_to" in table.column_names:
        yield Rule(
            "valid_to",
            "is before valid_from, {valid_from}",
            "Correct one of the two dates.",
            "ExpectColumnPairValuesAToBeGreaterThanB",
            {
                "column_A": "valid_to",
                "column_B": "valid_from",
                "or_equal": True,
                "ignore_row_if": "either_value_is_missing",
            },
        )
    if table.whole_months:
        remedy = "The period must be made of whole months."
        yield _on_the_first("valid_from", DAY, "is not the first day of a month", remedy)
        yield _on_the_first("valid_to", NEXT_DAY, "is not the last day of a month", remedy)
    if table.distinct_columns:
        first, second = table.distinct_columns
        yield Rule(
            second,
            f"is also the {first}",
            f"The {first} and the {second} must differ.",
            "ExpectSelectColumnValuesToBeUniqueWithinRecord",
            {"column_list": [first, second], "ignore_row_if": "any_value_is_missing"},
        )


def _case_rules(case: Case) -> Iterator[Rule]:
    subject = f"The {case.column} {{{case.column}}}"
    for name in case.filled:
        yield _filled(name, f"{subject} needs its {name}.")
    for name in case.empty:
        remedy = f"{subject} has no {name}: leave it empty."
        yield Rule(name, "does not belong here", remedy, "ExpectColumnValuesToBeNull", {"column": name})
    for name in case.positive:
        yield _positive(name, f"{subject} is divided by: give its real value, or remove the row.")
    for name in case.not_negative:
        yield _between(name, "is below the least allowed, 0", f"{subject} is never negative.", min_value=0)
    for name in case.first_of_month:
        yield _on_the_first(name, DAY, "is not the first day of a month", f"{subject} is monthly: date it the first.")


def _filled(name: str, remedy: str) -> Rule:
    return Rule(name, "is empty", remedy, "ExpectColumnValuesToNotBeNull", {"column": name})


def _positive(name: str, remedy: str) -> Rule:
    return _between(name, "is not above zero", remedy, min_value=0, strict_min=True)


def _between(name: str, cause: str, remedy: str, **limits: float) -> Rule:
    return Rule(name, cause, remedy, "ExpectColumnValuesToBeBetween", {"column": name, **limits})


def _on_the_first(name: str, derived: str, cause: str, remedy: str) -> Rule:
    return Rule(name, cause, remedy, "ExpectColumnValuesToBeInSet", {"column": derived.format(name), "value_set": [1]})
