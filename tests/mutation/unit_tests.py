"""dbt's unit tests, read from their YAML and run without dbt, which takes milliseconds instead of seconds."""

import csv
import re
from collections import Counter, defaultdict
from dataclasses import dataclass

import yaml

from python_assets import DBT_PROJECT
from python_assets.duck import identifier, literal
from python_assets.rules.cache import UNIT_TESTS
from tests.mutation.relations import open_database, redirected


def declared_unit_tests():
    """Each with its file."""
    paths = sorted((DBT_PROJECT / "models").rglob(UNIT_TESTS))
    return [(path, test) for path in paths for test in yaml.load(path.read_bytes(), yaml.CSafeLoader)["unit_tests"]]


@dataclass(frozen=True)
class UnitTest:
    name: str
    given: dict[str, str]  # the table that stands in for each input
    columns: str
    expected: Counter


class UnitTests:
    def __init__(self, rules):
        self.database = open_database(rules)
        self.connection = self.database.connection
        for model in rules.models.values():
            self.connection.execute(f"create table {identifier(model.name)} as {model.emptied().sql}")
        self.declared = defaultdict(list)
        for _, test in declared_unit_tests():
            self.declared[test["model"]].append(test)
        self.prepared = {}

    def first_failure(self, model, sql):
        """As in dbt, the rows must be exactly those expected, in any order, in the columns that the test names."""
        if model not in self.prepared:
            self.prepared[model] = [self._prepare(test) for test in self.declared[model]]
        return next((test.name for test in self.prepared[model] if self.actual(test, sql) != test.expected), None)

    def actual(self, test, sql):
        return self._counted(test.columns, f"({redirected(sql, test.given)})")

    def _prepare(self, test):
        given = {}
        for fixture in test["given"]:
            name = ".".join(re.findall(r"'(\w+)'", fixture["input"])).removeprefix("solvers.")
            given[name] = self._table(f"{test['name']} {name}", name, fixture)
        expected = self._table(test["name"], test["model"], test["expect"])
        columns = ", ".join(map(identifier, _header_and_rows(test["expect"])[0])) or "*"
        return UnitTest(test["name"], given, columns, self._counted(columns, expected))

    def _table(self, name, like, fixture):
        table = identifier(name)
        if "rows" not in fixture:  # a seed, as it is
            return like
        if fixture.get("format") == "sql":
            self.connection.execute(f"create table {table} as {fixture['rows']}")
            return table
        self.connection.execute(f"create table {table} as from {like} limit 0")
        header, rows = _header_and_rows(fixture)
        if rows:
            values = ", ".join(f"({', '.join(literal(cell or None) for cell in row)})" for row in rows)
            self.connection.execute(f"insert into {table} ({', '.join(map(identifier, header))}) values {values}")
        return table

    def _counted(self, columns, table):
        return Counter(self.connection.execute(f"select {columns} from {table}").fetchall())


def _header_and_rows(fixture):
    rows = fixture["rows"]
    if isinstance(rows, str):
        header, *cells = csv.reader(rows.splitlines())
        return header, cells
    header = list(dict.fromkeys(name for row in rows for name in row))
    return header, [[None if row.get(name) is None else str(row[name]) for name in header] for row in rows]
