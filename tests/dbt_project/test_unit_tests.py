"""Where dbt's unit tests live, and that they hold without starting dbt."""

from python_assets import DBT_PROJECT
from python_assets.rules.cache import project_files
from tests.mutation.unit_tests import UnitTests, declared_unit_tests


def test_each_is_beside_its_model_and_out_of_the_compiled_rules(rules):
    for path, test in declared_unit_tests():
        assert path == (DBT_PROJECT / rules.models[test["model"]].path).with_suffix(".unit_tests.yml")
    compiled = [path for path in project_files(DBT_PROJECT) if path.suffix == ".yml"]
    assert [path.name for path in compiled if b"unit_tests:" in path.read_bytes()] == []


def test_each_passes(rules):
    suite = UnitTests(rules)
    failures = {name: suite.first_failure(name, rules.models[name].sql) for name in list(suite.declared)}
    assert set(failures.values()) == {None}, failures
