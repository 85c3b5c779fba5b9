"""Builds the tree of figures a level at a time, so that each figure is explained where it is nearest to the root."""

from collections import deque
from dataclasses import dataclass, field, replace
from typing import Any

import duckdb
from sqlglot import exp

from python_assets.audit.explain.aggregates import Aggregate, aggregate_of, describe_window
from python_assets.audit.explain.figure import Figure
from python_assets.audit.explain.formula import Formula, is_across_rows, name_across_rows
from python_assets.audit.explain.provenance import Provenance
from python_assets.audit.explain.tracer import Row, Scope, Tracer, Untraceable
from python_assets.audit.model_sql import Branch, conjuncts
from python_assets.results.sources import COMPUTED
from python_assets.rules.columns import unit_of
from python_assets.rules.model import INPUT_PREFIX, SELECTIONS
from python_assets.workspace.revisions import PUBLISHED

SHORT_SUM_ROWS = 4  # up to this many rows are all listed and followed


@dataclass(frozen=True)
class Extent:
    depth: int  # levels of terms below the figure
    rows: int  # how many rows of a long sum are listed. Only the largest is explained further
    stops_at_tables: bool = True  # otherwise the last level goes on to where each figure is computed or loaded


@dataclass(frozen=True)
class Task:
    """A figure waiting to be explained, and where in the SQL to start."""

    figure: Figure
    start: Row | Scope
    expression: exp.Expr  # if `start` is a Row, one of its columns
    depth: int
    is_root: bool = False


@dataclass
class Trace:
    """Where in the SQL a figure was found. The narrator puts the figure into words from this."""

    task: Task
    source: str = ""  # published or estimated, if a row on the way says so
    scope: Scope | None = None  # with `node`, where it is computed
    node: exp.Expr | None = None
    conditions: list[tuple[Scope, exp.Expr]] = field(default_factory=list)
    aggregate: Aggregate | None = None
    members: list[Figure] = field(default_factory=list)
    exclusions: list[tuple[Scope, exp.Expr]] = field(default_factory=list)  # the test that each row left out failed


class Explainer:
    def __init__(self, tracer: Tracer, extent: Extent) -> None:
        self.tracer, self.extent, self.provenance = tracer, extent, Provenance(tracer)
        self._waiting: deque[Task] = deque()
        self._explained: set[tuple[Any, ...]] = set()
        self.traces: dict[Figure, Trace] = {}

    def explain(self, row: Row, columns: list[str]) -> list[Figure]:
        figures = [Figure(column, row.values[column]) for column in columns]
        self._waiting += (Task(figure, row, exp.column(figure.name), self.extent.depth, True) for figure in figures)
        self._work()
        return figures

    def unfold(self, folded: Figure) -> Figure:
        """The same figure, with what is beneath it."""
        figure = Figure(folded.name, folded.value, folded.unit, key=folded.key)
        self._explained.clear()
        self._waiting.append(replace(self.traces[folded].task, figure=figure, depth=self.extent.depth))
        self._work()
        return figure

    def _work(self) -> None:
        while self._waiting:
            task = self._waiting.popleft()
            self.traces[task.figure] = Trace(task)
            try:
                self._follow(task)
            except (Untraceable, duckdb.Error) as error:
                task.figure.kind = "untraced"
                task.figure.remarks.append(f"it cannot be traced further: {str(error).splitlines()[0]}")

    def _follow(self, task: Task) -> None:
        """Goes through the steps that merely pass the figure on, to the one that computes or supplies it."""
        figure, at, node = task.figure, task.start, task.expression
        trace = self.traces[figure]
        conditions: list[tuple[Scope, exp.Expr]] = []
        root_model = at.relation.model if task.is_root and isinstance(at, Row) else None
        while True:
            if isinstance(at, Row):
                trace.source = trace.source or _source_of(at, node.name)
                if self.provenance.record_row(figure, at, node.name):
                    break
                if task.depth == 0 and self.extent.stops_at_tables and _is_a_stop(at):
                    figure.folded = True
                    return
                scope, column = self.tracer.scope_of(at), node.name
                at, node = scope, scope.branch.expression(column)
                self.provenance.describe(figure, scope.branch.model, column)
                if scope.branch.model is root_model and not scope.branch.is_grouped:
                    conditions += [(scope, condition) for condition in figure_conditions(scope.branch)]
                elif scope.branch.clause("qualify"):
                    conditions += [(scope, condition) for condition in figure_conditions(scope.branch)]
                    if not task.is_root:
                        break

            formula = Formula(self.tracer, at)
            if self.provenance.is_set_by_scenario(figure, at, node):
                return
            if self.provenance.is_override(at, node):
                node = node.args["false"]
            taken = formula.taken(node)
            if formula.reasons or formula.remarks:
                break
            if isinstance(taken, exp.Column):
                alias = at.branch.source_of(taken)
                source = at.sources[alias] if alias else None
                if alias and source is None:
                    figure.kind, trace.scope, trace.node = "absent", at, taken
                    figure.remarks.append(formula.why_empty(taken))
                    return
                at, node = (source, taken) if source else (at, at.branch.outputs[taken.name])
                continue
            lone = self._lone_member(at, taken)
            if lone is None:
                break
            at, node = lone

        if isinstance(at, Scope):
            self._compute(task, at, node, conditions)
        else:
            self._add_conditions(task, conditions, {})

    def _lone_member(self, scope: Scope, node: exp.Expr) -> tuple[Scope, exp.Expr] | None:
        """A sum of one row is explained as that row, unless other rows were left out of it."""
        if isinstance(node, exp.Window) or scope.members is None or len(scope.members) != 1:
            return None
        aggregate = aggregate_of(self.tracer, scope, node) if is_across_rows(node) else None
        if not (aggregate and aggregate.is_sum and aggregate.argument and aggregate.members):
            return None
        return None if self._left_out(scope) else (aggregate.members[0].scope, aggregate.argument)

    def _compute(self, task: Task, scope: Scope, node: exp.Expr, conditions: list[tuple[Scope, exp.Expr]]) -> None:
        figure, formula = task.figure, Formula(self.tracer, scope)
        taken, trace = formula.taken(node), self.traces[figure]
        if not (taken.find(exp.Column) or is_across_rows(taken) or formula.reasons or conditions):
            figure.kind, trace.scope, trace.node = "constant", scope, node
            figure.remarks += formula.remarks or [f"a constant of {scope.branch.model.name}"]
            return
        identity = (scope, id(node))
        if identity in self._explained and not task.is_root:
            figure.repeated = True
            return
        if task.depth == 0:
            figure.folded = True
            return
        self._explained.add(identity)
        trace.scope, trace.node = scope, node

        self.provenance.cite(figure, scope.branch.model)
        if is_across_rows(taken):
            self._aggregate(task, scope, taken)
        else:
            text = formula.write(taken)
            figure.formula, figure.worked = text.names, text.numbers
        figure.reasons += formula.reasons
        figure.remarks += dict.fromkeys(formula.remarks)
        terms = formula.terms | formula.deciding_terms
        for name, term in terms.items():  # a condition's terms open a level later, which keeps the formula in view
            figure.terms.append(
                self._term(figure, name, formula, term, max(0, task.depth - 1 - (name not in formula.terms)))
            )
        self._add_conditions(task, conditions, terms)

    def _add_conditions(self, task: Task, conditions: list[tuple[Scope, exp.Expr]], named: dict[str, exp.Expr]) -> None:
        """Adds the conditions by which the row exists or was chosen, and their terms."""
        for scope, condition in conditions if task.depth else []:
            formula = Formula(self.tracer, scope)
            formula.decide(condition)
            self.traces[task.figure].conditions.append((scope, condition))
            task.figure.reasons += formula.reasons
            for name, term in formula.deciding_terms.items():
                if name not in named and name != task.figure.name:
                    named[name] = term
                    task.figure.terms.append(self._term(task.figure, name, formula, term, task.depth - 1))

    def _term(self, parent: Figure | None, name: str, formula: Formula, node: exp.Expr, depth: int) -> Figure:
        assert formula.scope
        figure = Figure(name, formula.value(node), "" if " " in name else unit_of(name.rstrip(")").replace(".", "_")))
        if parent:
            self.provenance.inherit(figure, parent)
        self._waiting.append(Task(figure, formula.scope, node, depth))
        return figure

    def _aggregate(self, task: Task, scope: Scope, node: exp.Expr) -> None:
        figure = task.figure
        figure.formula = name_across_rows(self.tracer, node)
        if isinstance(node, exp.Window):
            figure.remarks.append(describe_window(self.tracer, node))
        aggregate = aggregate_of(self.tracer, scope, node)
        if aggregate is None:
            return
        count = len(aggregate.members)
        listed = count if count <= SHORT_SUM_ROWS else min(count, self.extent.rows)
        if aggregate.argument is None and listed < min(count, SHORT_SUM_ROWS):  # a few rows say nothing of a count
            listed = 0
        figure.rows, figure.folded_rows, figure.worked = count, count - listed, aggregate.worked(listed)
        if figure.folded_rows and aggregate.is_sum:
            figure.remarks.append(f"the last term is the other {count - listed:,} rows together")
        for number in range(listed):
            is_followed = count <= SHORT_SUM_ROWS or number == 0
            figure.terms.append(self._member(aggregate, number, figure.unit, task.depth - 1 if is_followed else 0))
        self.traces[figure].aggregate, self.traces[figure].members = aggregate, list(figure.terms)
        if not isinstance(node, exp.Window):
            self._add_left_out(task, scope)

    def _member(self, aggregate: Aggregate, number: int, unit: str, depth: int) -> Figure:
        member = aggregate.members[number]
        if aggregate.argument is None:
            figure = Figure("row", 1, kind="constant")
        else:
            name = Formula(self.tracer, None).write(aggregate.argument).names
            figure = Figure(name, member.value, unit if aggregate.is_sum else "")
            self._waiting.append(Task(figure, member.scope, aggregate.argument, depth))
        self.provenance.identify(figure, member.scope)
        return figure

    def _left_out(self, scope: Scope) -> list[Scope]:
        """Rows count as left out only if WHERE compares figures. A test of a name or a flag just defines the sum."""
        tests = conjuncts(scope.branch.clause("where"))
        is_tested = any(isinstance(test, exp.GT | exp.GTE | exp.LT | exp.LTE) for test in tests)
        return self.tracer.members(scope, left_out=True) if is_tested else []

    def _add_left_out(self, task: Task, scope: Scope) -> None:
        rows = self._left_out(scope)
        task.figure.left_out_rows = len(rows)
        firsts = set(
            {self.provenance.kind_of(row): row for row in reversed(rows)}.values()
        )  # one of each kind comes first
        followed = [row for row in rows if row in firsts][:2]
        for row in sorted(rows, key=lambda row: row not in firsts)[: max(self.extent.rows, SHORT_SUM_ROWS)]:
            formula = Formula(self.tracer, row)
            failed = next(test for test in conjuncts(scope.branch.clause("where")) if not formula.value(test))
            formula.decide(failed)
            name, term = next(iter(formula.deciding_terms.items()))
            figure = self._term(None, name, formula, term, task.depth - 1 if row in followed else 0)
            figure.reasons += formula.reasons
            self.provenance.identify(figure, row)
            task.figure.left_out.append(figure)
            self.traces[task.figure].exclusions.append((row, failed))


def _source_of(row: Row, column: str) -> str:
    """A row's `source` column applies to the table's main figures, and not to their terms."""
    model = row.relation.table_model
    if row.relation.name == INPUT_PREFIX + PUBLISHED:
        return PUBLISHED
    is_own = model is not None and column in (model.values or [column])
    source = str(row.values.get("source") or COMPUTED)
    return source if is_own and source != COMPUTED else ""


def _is_a_stop(row: Row) -> bool:
    """At the last level a trace ends at a stored table, but goes on through selections, to name the input's line."""
    model = row.relation.table_model
    return model is not None and model.kept and model.subject != SELECTIONS


def figure_conditions(branch: Branch) -> list[exp.Expr]:
    """The WHERE and QUALIFY tests that compare figures. The others only pick a series or a regime."""
    tests = [*conjuncts(branch.clause("where")), *conjuncts(branch.clause("qualify"))]
    return [test for test in tests if test.find(exp.GT, exp.GTE, exp.LT, exp.LTE, exp.Window)]
