"""The model-worked tests, run on tables in memory. Only what a mutant changes, and a test reads, is built again."""

import inspect
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from importlib import import_module
from itertools import product
from pathlib import Path
from pkgutil import resolve_name

from python_assets.duck import identifier
from tests.mutation.relations import open_database, redirected
from tests.support.market import months_of, rules_of, tables_of

FOLDER = Path(__file__).parents[1] / "dbt_project"


def worked_modules(rules):
    paths = sorted(FOLDER.glob("test_worked_*.py"))
    return [WorkedModule(rules, import_module(f"tests.dbt_project.{path.stem}")) for path in paths]


class WorkedModule:
    """The tests of one file that need no fixture but `worked`."""

    def __init__(self, rules, module):
        self.rules, self.markets = rules_of(rules, *module.MARKETS), module.MARKETS
        self.tests = [case for name, test in vars(module).items() if name.startswith("test_") for case in _cases(test)]
        self.options = getattr(module, "OPTIONS", {})
        self.months = months_of(self.markets, self.options)
        self.sound_rows = {}

    @cached_property
    def database(self):
        database = open_database(self.rules, self.months, **self.options)
        for name, rows in tables_of(*self.markets).items():
            table = f"inputs.{identifier(name)}"
            database.connection.register("supplied", rows)
            database.connection.execute(
                f"create table filled as from {table} union all by name from supplied; drop view {table};"
                f"create table {table} as from filled; drop table filled"
            )
        for model in self.rules.models.values():
            database.build(replace(model, is_view=False))
        return database

    @cached_property
    def tables_read(self):
        """By test, the earliest in the graph first. It also shows that each passes here with no mutant."""
        read, order = {}, list(self.rules.models)
        for test in self.tests:
            sound = Build(self, {})
            with suppress(NotImplementedError):
                test(Results(sound, self.months))
                read[test] = set(sound.rows_read)
        return sorted(read.items(), key=lambda pair: max(map(order.index, pair[1])))

    def first_failure(self, model, sql):
        build = Build(self, {model: sql})
        if not build.differs(model):
            return None
        for test, tables in self.tables_read:
            try:
                if any(map(build.differs, tables)):
                    test(Results(build, self.months))
            except Exception:  # whatever a test raises, pytest would report
                return test.func.__name__
        return None


class Build:
    """A module's tables, with some models' SQL replaced."""

    def __init__(self, module, replaced):
        self.module, self.replaced = module, replaced
        self.database = module.database
        self.judged, self.changed, self.rows_read = {}, {}, {}

    def differs(self, name):
        if name not in self.judged:
            model = self.module.rules.models.get(name)
            is_reached = model and (name in self.replaced or sum(map(self.differs, model.reads)))
            self.judged[name] = bool(is_reached) and self._rebuild(model)
        return self.judged[name]

    def rows(self, name):
        cache = self.rows_read if self.differs(name) else self.module.sound_rows
        if name not in cache:
            order = ", ".join(map(identifier, ["month", *self.module.rules.models[name].key]))
            cache[name] = self.database.records(f"from {self.changed.get(name, identifier(name))} order by {order}")
        return self.rows_read.setdefault(name, cache[name])

    def _rebuild(self, model):
        connection, sound, mutated = (
            self.database.connection,
            identifier(model.name),
            identifier(f"mutated {model.name}"),
        )
        if model.function:
            arguments = {name: self.database.arrow(f"from {self.changed.get(name, name)}") for name in model.reads}
            connection.register("solved", resolve_name(model.function)(**arguments))
        sql = "from solved" if model.function else redirected(self.replaced.get(model.name, model.sql), self.changed)
        connection.execute(f"create or replace table {mutated} as {sql}")
        digests = connection.execute(
            " union all ".join(f"select sum(hash(each)) from {table} as each" for table in (sound, mutated))
        ).fetchall()
        if digests[0] != digests[1]:
            self.changed[model.name] = mutated
        return model.name in self.changed


@dataclass
class Results:
    """Stands in for tests.support.settling.Settled."""

    build: Build
    months: list[str]

    @property
    def outcomes(self):
        raise NotImplementedError("nothing is published here, so a test of revisions is left out")

    def month(self, month):
        return Results(self.build, [month])

    def rows(self, table, **where):
        rows = (row for row in self.build.rows(table) if row["month"] in self.months)
        return [row for row in rows if all(str(row[name]) == str(value) for name, value in where.items())]

    def one(self, table, **where):
        (row,) = self.rows(table, **where)
        return row


def _cases(test):
    grids = []
    for names, values in (mark.args for mark in getattr(test, "pytestmark", ()) if mark.name == "parametrize"):
        grids.append(
            [{names: each} if isinstance(names, str) else dict(zip(names, each, strict=True)) for each in values]
        )
    for chosen in product(*grids):
        arguments = {name: value for part in chosen for name, value in part.items()}
        if set(inspect.signature(test).parameters) - set(arguments) == {"worked"}:
            yield partial(test, **arguments)
