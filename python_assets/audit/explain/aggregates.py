"""A sum, or another aggregate, as the rows that it ranges over."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from sqlglot import exp

from python_assets.audit.explain.database import exact_literal
from python_assets.audit.explain.formula import Formula, as_operand, substituted, without_noise
from python_assets.audit.explain.tracer import Scope, Tracer
from python_assets.audit.model_sql import DIALECT, is_aggregate

EXTREMES: dict[type, str] = {exp.Min: "least", exp.Max: "greatest", exp.LogicalOr: "greatest", exp.LogicalAnd: "least"}


@dataclass(frozen=True)
class Member:
    scope: Scope
    value: Any


@dataclass(frozen=True)
class Aggregate:
    function: exp.Expr
    argument: exp.Expr | None  # None for count(*)
    members: list[Member]  # the largest first; for a minimum or the like, the one chosen first

    @property
    def is_sum(self) -> bool:
        return isinstance(self.function, exp.Sum | exp.Avg | exp.Anonymous)

    def worked(self, listed: int) -> str:
        """The aggregate with its first `listed` values written out. A sum adds all the others as one last term."""
        values = [member.value for member in self.members]
        numbers = [as_operand(value) for value in values[:listed]]
        if isinstance(self.function, exp.Count):
            return str(len(values))
        if not values:
            return "null"
        if type(self.function) in EXTREMES:
            return f"{EXTREMES[type(self.function)]}({', '.join(numbers)})"
        if not self.is_sum:
            return ""
        total = " + ".join(numbers + ([as_operand(self.rest(listed))] if values[listed:] else []))
        return f"({total}) / {len(values)}" if isinstance(self.function, exp.Avg) else total

    def rest(self, listed: int) -> Any:
        values = [member.value for member in self.members[listed:]]
        total = sum(map(Decimal, values), Decimal(0))
        return float(total) if any(isinstance(value, float) for value in values) else total


def aggregate_of(tracer: Tracer, scope: Scope, node: exp.Expr) -> Aggregate | None:
    """None if the node is not an aggregate of plain rows."""
    function = node.this if isinstance(node, exp.Window) else node
    condition = function.expression.this if isinstance(function, exp.Filter) else None
    function = function.this if isinstance(function, exp.Filter) else function
    argument = function.expressions[0] if isinstance(function, exp.Anonymous) else function.this
    known = exp.Sum | exp.Avg | exp.Anonymous | exp.Count | exp.ArgMin | exp.ArgMax
    if not is_aggregate(function) or not (isinstance(function, known) or type(function) in EXTREMES):
        return None
    if isinstance(argument, exp.Distinct | exp.Order) or (isinstance(node, exp.Window) and scope.branch.is_grouped):
        return None

    scopes = tracer.frame(scope, node) if isinstance(node, exp.Window) else tracer.members(scope)
    if condition:
        scopes = [member.scope for member in _valued(tracer, scopes, condition) if member.value]
    if argument is None or isinstance(argument, exp.Star):
        return Aggregate(function, None, [Member(member, 1) for member in scopes])
    members = _valued(tracer, scopes, argument)
    if isinstance(function, exp.ArgMin | exp.ArgMax):
        ranks = {member.scope: member.value for member in _valued(tracer, scopes, function.expression)}
        members = [member for member in members if member.scope in ranks]
        members.sort(key=lambda member: ranks[member.scope], reverse=isinstance(function, exp.ArgMax))
    elif type(function) in EXTREMES:
        members.sort(key=lambda member: member.value, reverse=EXTREMES[type(function)] == "greatest")
    elif not isinstance(function, exp.Count):
        members.sort(key=lambda member: -abs(member.value))
    return Aggregate(function, argument, members)


def describe_window(tracer: Tracer, window: exp.Window) -> str:
    def names(expressions: list[exp.Expr]) -> str:
        return ", ".join(
            Formula(tracer, None).write(part.this if isinstance(part, exp.Ordered) else part).names
            + " descending" * bool(part.args.get("desc"))
            for part in expressions
        )

    partition, order, frame = (window.args.get(name) for name in ("partition_by", "order", "spec"))
    text = f"over the rows of the same {names(partition)}" if partition else "over all rows"
    text += f", in order of {names(order.expressions)}" if order else ""
    return text + (f" ({frame.sql(DIALECT).lower()})" if frame else "")


def _valued(tracer: Tracer, scopes: list[Scope], expression: exp.Expr) -> list[Member]:
    """The rows in which the expression has a value."""
    expression = without_noise(expression)
    if isinstance(expression, exp.Column):
        values = [Formula(tracer, scope).value(expression) for scope in scopes]
    else:
        values = _evaluated(tracer, scopes, expression)
    return [Member(scope, value) for scope, value in zip(scopes, values, strict=True) if value is not None]


def _evaluated(tracer: Tracer, scopes: list[Scope], expression: exp.Expr) -> list[Any]:
    """The expression's value in each row, from a single query."""
    if not scopes:
        return []
    columns = list(dict.fromkeys(expression.find_all(exp.Column)))
    rows = ", ".join(
        f"({', '.join([str(number), *(exact_literal(Formula(tracer, scope).value(column)) for column in columns)])})"
        for number, scope in enumerate(scopes)
    )
    sql = substituted(expression, lambda column: f"col{columns.index(column) + 1}")  # type: ignore[arg-type]
    return [value for (value,) in tracer.database.fetch(f"select {sql} from (values {rows}) order by col0")]
