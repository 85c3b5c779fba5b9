"""The mutation run can itself fail."""

import pytest

from tests.mutation.__main__ import judge
from tests.mutation.mutants import mutants_of
from tests.mutation.unit_tests import UnitTests


@pytest.fixture(scope="module")
def suites(rules):
    return [UnitTests(rules)]


def test_each_mutant_has_one_change():
    assert {mutant.change: mutant.sql for mutant in mutants_of("select a - b from t where a > 0")} == {
        "a - b => a + b": "SELECT (a + b) FROM t WHERE a > 0",
        "a - b => a": "SELECT a FROM t WHERE a > 0",
        "a > 0 => a >= 0": "SELECT a - b FROM t WHERE (a >= 0)",
        "a > 0 => a < 0": "SELECT a - b FROM t WHERE (a < 0)",
        "without a > 0": "SELECT a - b FROM t WHERE TRUE",
    }


def test_a_mutant_survives_only_if_no_test_notices_it(rules, suites):
    model, change = rules.models["critical_days"], "max(spot_cop_kwh) => min(spot_cop_kwh)"
    assert judge(suites, model, {})[1] == []
    assert judge([], model, {})[1] == [f"SURVIVED critical_days: {change}"]
    assert judge([], model, {change: "reviewed"})[1] == []
    assert judge(suites, model, {change: "reviewed"})[1] == [f"LISTED, BUT NO SURVIVOR critical_days: {change}"]
