"""Finds the rows that a row came from.

The SELECT that made the row is run again, with its sources' columns added, and filtered to that row's values.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from sqlglot import exp

from python_assets.audit.explain.database import RevisionDatabase, exact_literal
from python_assets.audit.model_sql import DIALECT, Branch, Catalogue, Relation
from python_assets.duck import identifier

LOOKUPS_BEFORE_KEEPING = 4  # a SELECT that is asked this often is computed once and kept


class Untraceable(Exception):
    """No row of the sources gives this row."""


@dataclass(eq=False)
class Row:
    relation: Relation
    values: dict[str, Any]
    twin: int = 0  # which of several identical rows it is

    @property
    def identity(self) -> tuple[Any, ...]:
        return (self.relation, repr(list(self.values.values())), self.twin)


@dataclass(eq=False)
class Scope:
    """A row of a SELECT, or one that it aggregates, with the source rows that give its columns their values."""

    branch: Branch
    sources: dict[str, Row | None]  # by alias; None if an outer join found nothing. A group has its first row's
    outputs: dict[str, Any] = field(default_factory=dict)
    twin: int = 0
    members: "list[Scope] | None" = None  # the rows of a group

    @property
    def first_source(self) -> Row | None:
        return next(filter(None, self.sources.values()), None)


class Tracer:
    def __init__(self, database: RevisionDatabase, catalogue: Catalogue) -> None:
        self.database, self.catalogue = database, catalogue
        self._scopes: dict[tuple[Any, ...], Scope] = {}
        self._lookups: Counter[str] = Counter()
        self._kept: dict[str, str] = {}
        self._sql: dict[int, tuple[exp.Expr, str]] = {}

    def scope_of(self, row: Row) -> Scope:
        identity = row.identity
        if identity not in self._scopes:
            self._scopes[identity] = self._derive(row)
        return self._scopes[identity]

    def members(self, scope: Scope, *, left_out: bool = False) -> list[Scope]:
        """The rows of a group. With `left_out`, those that the WHERE clause kept out of it instead."""
        if scope.members is not None and not left_out:
            return scope.members
        branch, condition = scope.branch, scope.branch.clause("where")
        if left_out and condition is None:
            return []
        where = f"where ({self.sql(condition)}) is {'not ' * left_out}true" if condition else ""
        keys = [self.sql(key) for key in branch.group_keys]
        wanted = {position: self.probe(scope, key) for position, key in enumerate(branch.group_keys)}
        found = self._lookup(branch, [*keys, *_source_columns(branch)], where, wanted)
        return _scopes_of(branch, [values[len(keys) :] for values in found])

    def frame(self, scope: Scope, window: exp.Window) -> list[Scope]:
        """The rows that a window function sees from this row."""
        fields = ", ".join(f"c{position} := {name}" for position, name in enumerate(_source_columns(scope.branch)))
        over = window.copy()
        over.set("this", exp.var(f"list(struct_pack({fields}))"))
        return _scopes_of(scope.branch, [tuple(row.values()) for row in self._evaluate(scope, over.sql(DIALECT)) or []])

    def probe(self, scope: Scope, expression: exp.Expr) -> Any:
        """The value, in this row, of an expression that needs other rows."""
        for name, output in scope.branch.outputs.items():
            if name in scope.outputs and output == expression:
                return scope.outputs[name]
        return self._evaluate(scope, self.sql(expression))

    def sql(self, expression: exp.Expr) -> str:
        if id(expression) not in self._sql:
            self._sql[id(expression)] = (expression, expression.sql(DIALECT, comments=False))
        return self._sql[id(expression)][1]

    def _derive(self, row: Row) -> Scope:
        branches = self.catalogue.branches(row.relation)
        if len(branches) == 1 and (passed := _passed_whole(branches[0], row)):
            return passed
        twins: list[Scope] = []
        for branch in branches:
            outputs = _outputs_of(branch, row)
            if _contradicts_constants(branch, outputs):
                continue
            if branch.is_grouped:
                found = len(branches) == 1 or self._matching(branch, outputs, [])
                twins += [Scope(branch, {}, outputs)] if found else []
            else:
                found_rows = self._matching(branch, outputs, _source_columns(branch))
                for number, scope in enumerate(_scopes_of(branch, found_rows)):
                    twins.append(Scope(branch, scope.sources, outputs, number))
            if len(twins) > row.twin:
                break
        if not twins:
            raise Untraceable(f"no row of the sources of {row.relation.name} gives this value")
        scope = twins[row.twin % len(twins)]
        if scope.branch.is_grouped:
            scope.members = self.members(scope)
            scope.sources = scope.members[0].sources if scope.members else dict.fromkeys(scope.branch.sources)
        return scope

    def _evaluate(self, scope: Scope, sql: str) -> Any:
        found = self._matching(scope.branch, scope.outputs, [sql])
        if not found:
            raise Untraceable(f"no row of the sources of {scope.branch.model.name} gives this value")
        return found[scope.twin % len(found)][0]

    def _matching(self, branch: Branch, outputs: Mapping[str, Any], extras: Sequence[str]) -> list[tuple[Any, ...]]:
        """Evaluates `extras` in each row of the SELECT that has these outputs."""
        selected = [f"{self.sql(output)} as {identifier(name)}" for name, output in branch.outputs.items()]
        clauses = [branch.select.args.get(name) for name in ("where", "group", "having")]
        tail = " ".join(self.sql(clause) for clause in clauses if clause)
        if windows := branch.select.args.get("windows"):
            tail += f" window {', '.join(map(self.sql, windows))}"
        if qualify := branch.select.args.get("qualify"):
            tail += f" {self.sql(qualify)}"
        wanted = {position: outputs[name] for position, name in enumerate(branch.outputs) if name in outputs}
        return [values[len(selected) :] for values in self._lookup(branch, [*selected, *extras], tail, wanted)]

    def _lookup(
        self, branch: Branch, selected: Sequence[str], tail: str, wanted: Mapping[int, Any]
    ) -> list[tuple[Any, ...]]:
        """Selects from the branch's sources, and keeps the rows that have the `wanted` values, by position."""
        names = ", ".join(f"c{position}" for position in range(len(selected)))
        table = f"({self._ctes(branch)} select {', '.join(selected)} {self._from(branch)} {tail}) as found ({names})"
        self._lookups[table] += 1
        if self._lookups[table] == LOOKUPS_BEFORE_KEEPING:
            name = f"kept_{len(self._kept)}"
            self.database.create(f"create table {name} as select * from {table}")
            self._kept[table] = name
        tests = [
            f"c{position} is null" if value is None else f"c{position} = {exact_literal(value)}"
            for position, value in wanted.items()
            if not isinstance(value, float)
        ]
        found = self.database.fetch(
            f"select * from {self._kept.get(table, table)} where {' and '.join(tests) or 'true'}"
        )
        floats = {position: value for position, value in wanted.items() if isinstance(value, float)}
        same = [row for row in found if all(row[position] == value for position, value in floats.items())]
        same = same or [row for row in found if all(_close(row[at], value) for at, value in floats.items())]
        return sorted(same, key=lambda row: [(value is None, value) for value in row if not isinstance(value, list)])

    def _ctes(self, branch: Branch) -> str:
        for name in [*branch.model.reads, *[branch.model.name] * bool(branch.model.function)]:
            self.database.open(name)
        return f"with {', '.join(map(self.sql, branch.ctes))}" if branch.ctes else ""

    def _from(self, branch: Branch) -> str:
        arguments = branch.select.args
        parts = [arguments.get("from_"), *(arguments.get("joins") or [])]
        return " ".join(self.sql(part) for part in parts if part)


def _source_columns(branch: Branch) -> list[str]:
    return [
        f"{identifier(alias)}.{identifier(column)}"
        for alias, source in branch.sources.items()
        for column in source.columns
    ]


def _outputs_of(branch: Branch, row: Row) -> dict[str, Any]:
    """The row's values, under the names that the SELECT gives them."""
    return {own: row.values[column] for column, own in branch.names.items() if column in row.values}


def _scopes_of(branch: Branch, rows: Iterable[tuple[Any, ...]]) -> list[Scope]:
    """Splits each row's columns among the sources. If there is one source, its identical rows are numbered."""
    scopes, seen = [], Counter[str]()
    for values in rows:
        remaining, sources = iter(values), dict[str, Row | None]()
        twin = seen[repr(values)] if len(branch.sources) == 1 else 0
        seen[repr(values)] += 1
        for alias, source in branch.sources.items():
            own = dict(zip(source.columns, remaining, strict=False))
            sources[alias] = Row(source, own, twin) if any(value is not None for value in own.values()) else None
        scopes.append(Scope(branch, sources))
    return scopes


def _passed_whole(branch: Branch, row: Row) -> Scope | None:
    """A SELECT that keeps every column of its only source needs no query."""
    if len(branch.sources) != 1 or branch.is_grouped:
        return None
    ((alias, source),) = branch.sources.items()
    outputs = _outputs_of(branch, row)
    passed = {
        output.name: outputs[name]
        for name, output in branch.outputs.items()
        if isinstance(output, exp.Column) and name in outputs and branch.source_of(output)
    }
    if set(passed) != set(source.columns):
        return None
    return Scope(branch, {alias: Row(source, {name: passed[name] for name in source.columns}, row.twin)}, outputs)


def _contradicts_constants(branch: Branch, outputs: Mapping[str, Any]) -> bool:
    return any(
        isinstance(output, exp.Literal) and output.is_string and name in outputs and output.name != str(outputs[name])
        for name, output in branch.outputs.items()
    )


def _close(found: Any, stored: float) -> bool:
    """Floats can differ slightly: a union may cast a decimal, or a Python rule add in a different order."""
    return isinstance(found, int | float | Decimal) and math.isclose(found, stored, rel_tol=1e-12, abs_tol=1e-6)
