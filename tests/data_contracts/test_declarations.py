import re
from itertools import pairwise

import pytest

import python_assets  # noqa: F401  (turns telemetry off before Great Expectations is imported)
from data_contracts import TABLES, Kind
from data_contracts.arrow import value_schema
from data_contracts.suites import rules_of, suite_frame, suite_of
from data_contracts.versions import VERSION_PATTERN, version_order, version_rank

each_table = pytest.mark.parametrize("table", TABLES.values(), ids=list(TABLES))


@each_table
def test_a_declaration_names_only_its_own_columns(table):
    named = {*table.versioned_key, *table.merged_by, *(table.distinct_columns or ())}
    named |= {table.replaces_per, table.period_column, *(rule.column for rule in rules_of(table))}
    assert named - {None} <= set(table.column_names)
    assert bool(table.key) != bool(table.merged_by)


@each_table
def test_every_number_has_limits(table):
    numbers = [column for column in table.columns if column.kind is Kind.NUMBER]
    assert all(column.maximum is not None and (column.positive or column.minimum is not None) for column in numbers)


@each_table
def test_a_suite_holds_every_rule_and_its_frame_every_column(table):
    expectations = suite_of(table).expectations
    assert [expectation.meta["rule"] for expectation in expectations] == list(range(len(rules_of(table))))
    frame = suite_frame(table, value_schema(table).empty_table())
    assert {expectation.column for expectation in expectations if hasattr(expectation, "column")} <= set(frame)


def test_every_published_variable_has_one_shape():
    published = TABLES["published"]
    shaped = [value for case in published.cases if not case.not_negative for value in case.values]
    assert sorted(shaped) == sorted(published.column("variable").choices)


def test_versions_follow_the_order_of_xm():
    order = ["TX1", "TX2", "TXR", "TXF", "TX3", "TX4", "TX10"]
    assert all(version_rank(a) < version_rank(b) for a, b in pairwise(order))
    assert all(re.search(VERSION_PATTERN, version) for version in order)


@pytest.mark.parametrize("text", ["TX0", "TX", "TXA", "TX1A", "ATXF"])
def test_any_other_version_ranks_below_them(text):
    assert version_rank(text) is None
    assert version_order(None) < version_order(text) < version_order(f"{text}A") < version_order("TX1")
