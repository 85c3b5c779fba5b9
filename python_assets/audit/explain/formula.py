"""An expression in one row, written twice: with its terms' names, and with their values.

Only the branch taken is written, without casts and noise rounding. The conditions that chose it are noted beside it.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from sqlglot import exp

from python_assets.audit.explain.database import exact_literal
from python_assets.audit.explain.figure import Reason
from python_assets.audit.explain.tracer import Scope, Tracer
from python_assets.audit.model_sql import DIALECT, is_aggregate

NOISE_FUNCTIONS = {"exact", "cop", "round_price", "round_energy"}
NOISE_CASTS = (exp.DataType.Type.DOUBLE, exp.DataType.Type.DECIMAL)
OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, ATOM = range(8)
OPERATORS: dict[type, tuple[str, int]] = {
    exp.Or: ("or", OR),
    exp.And: ("and", AND),
    exp.EQ: ("=", COMPARISON),
    exp.NEQ: ("!=", COMPARISON),
    exp.GT: (">", COMPARISON),
    exp.GTE: (">=", COMPARISON),
    exp.LT: ("<", COMPARISON),
    exp.LTE: ("<=", COMPARISON),
    exp.Is: ("is", COMPARISON),
    exp.NullSafeEQ: ("is not distinct from", COMPARISON),
    exp.NullSafeNEQ: ("is distinct from", COMPARISON),
    exp.Add: ("+", SUM),
    exp.Sub: ("-", SUM),
    exp.Mul: ("*", PRODUCT),
    exp.Div: ("/", PRODUCT),
}


@dataclass(frozen=True)
class Text:
    """An expression written with names and with numbers. `binding` is its outermost operator's precedence."""

    names: str
    numbers: str
    binding: int = ATOM

    def within(self, binding: int) -> "Text":
        return self if self.binding >= binding else Text(f"({self.names})", f"({self.numbers})")


def shown(value: Any) -> str:
    """A value as SQL that a person can read."""
    if isinstance(value, float):
        return f"{Decimal(f'{value + 0:.15g}'):f}"  # the last two digits of a double are noise
    if isinstance(value, bool | int | Decimal):
        return str(value).lower() if isinstance(value, int) else f"{value:f}"
    return exact_literal(value)


def as_operand(value: Any) -> str:
    number = shown(value)
    return f"({number})" if number.startswith("-") else number


def is_across_rows(node: exp.Expr) -> bool:
    """An aggregate, a window function, a subquery or a generated series: a term that needs other rows."""
    wide = exp.Window | exp.Filter | exp.Subquery | exp.Exists | exp.Explode | exp.Unnest
    return is_aggregate(node) or isinstance(node, wide) or (isinstance(node, exp.In) and bool(node.args.get("query")))


def without_noise(node: exp.Expr) -> exp.Expr:
    """Strips the outer parentheses, and the casts and rounding that are only there to shed float noise."""
    if isinstance(node, exp.Paren) or (isinstance(node, exp.Cast) and node.to.is_type(*NOISE_CASTS)):
        return without_noise(node.this)
    if isinstance(node, exp.Anonymous) and node.name.lower() in NOISE_FUNCTIONS:
        return without_noise(node.expressions[0])
    return node


@dataclass
class Formula:
    tracer: Tracer
    scope: Scope | None  # without one, the expression is written whole, by names alone
    terms: dict[str, exp.Expr] = field(default_factory=dict)  # by the name shown
    deciding_terms: dict[str, exp.Expr] = field(default_factory=dict)  # the terms of its conditions
    reasons: list[Reason] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    _deciding: bool = False

    def value(self, node: exp.Expr) -> Any:
        assert self.scope
        if isinstance(node, exp.Column):
            if alias := self.scope.branch.source_of(node):
                row = self.scope.sources[alias]
                return row.values[node.name] if row else None
            if node.name in self.scope.outputs:
                return self.scope.outputs[node.name]
            return self.value(self.scope.branch.outputs[node.name])
        if is_across_rows(node):
            return self.tracer.probe(self.scope, node)
        sql = substituted(node, lambda term: exact_literal(self.value(term)))
        return self.tracer.database.fetch(f"select {sql}")[0][0]

    def taken(self, node: exp.Expr) -> exp.Expr:
        """The branch that this row takes through the outermost IF, CASE and COALESCE. It notes why."""
        if not self._deciding:  # rounding decides a threshold, so a condition keeps it
            node = without_noise(node)
        elif isinstance(node, exp.Paren):
            node = node.unnest()
        if self.scope is None:
            return node
        if isinstance(node, exp.If):
            return self.taken((node.args["true"] if self.decide(node.this) else node.args.get("false")) or exp.null())
        if isinstance(node, exp.Case):
            for option in node.args["ifs"]:
                if node.this is None and self.decide(option.this):
                    return self.taken(option.args["true"])
                if node.this and self.value(equal := exp.EQ(this=node.this.copy(), expression=option.this.copy())):
                    self.decide(equal)
                    return self.taken(option.args["true"])
            return self.taken(node.args.get("default") or exp.null())
        if isinstance(node, exp.Coalesce):
            *options, last = [node.this, *node.expressions]
            for option in options:
                if self.value(option) is not None:
                    return self.taken(option)
                self.remarks.append(self.why_empty(option))
            return self.taken(last)
        return node

    def decide(self, condition: exp.Expr) -> bool:
        """Whether the condition holds. It is noted among the reasons."""
        holds, was_deciding = bool(self.value(condition)), self._deciding
        self._deciding = True
        text = self.write(condition)
        self._deciding = was_deciding
        if (reason := Reason(text.names, text.numbers, holds)) not in self.reasons:
            self.reasons.append(reason)
        return holds

    def write(self, node: exp.Expr) -> Text:
        node = self.taken(node)
        if isinstance(node, exp.Column) or (self.scope and is_across_rows(node)):
            return self._term(node)
        if isinstance(node, exp.Not) and isinstance(node.this, exp.Is):
            return _infix(self.write(node.this.this), "is not", self.write(node.this.expression), COMPARISON)
        if type(node) in OPERATORS:
            symbol, binding = OPERATORS[type(node)]
            symbol += " not" * bool(node.args.get("negate"))
            return _infix(self.write(node.this), symbol, self.write(node.expression), binding)
        if isinstance(node, exp.Not | exp.Neg):
            symbol, binding = ("not ", NOT) if isinstance(node, exp.Not) else ("-", SIGN)
            operand = self.write(node.this).within(ATOM)
            return Text(symbol + operand.names, symbol + operand.numbers, binding)
        if isinstance(node, exp.Least | exp.Greatest):
            return self._extreme(node)
        if isinstance(node, exp.If):
            return self._call("if", [node.this, node.args["true"], node.args.get("false") or exp.null()])
        if isinstance(node, exp.Coalesce):
            return self._call("coalesce", [node.this, *node.expressions])
        if isinstance(node, exp.Anonymous):
            name, arguments = node.name.lower(), node.expressions
            if name == "ratio" and (self.scope is None or self.value(arguments[1])):
                return _infix(self.write(arguments[0]), "/", self.write(arguments[1]), PRODUCT)
            return self._call("sum" if is_aggregate(node) else name, arguments)
        if isinstance(node, exp.Sum | exp.Min | exp.Max | exp.Avg | exp.Abs):
            return self._call(node.key, [node.this])
        return Text(
            substituted(node, lambda term: self.write(term).names, lower=True),
            substituted(node, lambda term: self.write(term).numbers, lower=True),
            COMPARISON if isinstance(node, exp.Binary | exp.Predicate) else ATOM,
        )

    def _term(self, node: exp.Expr) -> Text:
        name = self.name_of(node)
        if self.scope is None:
            return Text(name, name)
        (self.deciding_terms if self._deciding else self.terms).setdefault(name, node)
        return Text(name, as_operand(self.value(node)))

    def name_of(self, node: exp.Expr) -> str:
        if not isinstance(node, exp.Column):
            return name_across_rows(self.tracer, node)
        select = node.parent_select
        whole = node
        while whole.parent and whole.parent is not select:
            whole = whole.parent  # type: ignore[assignment]
        namesakes = {column.table for column in whole.find_all(exp.Column) if column.name == node.name}
        is_vague = node.name in ("kwh", "kw", "value", "month", "date") or isinstance(node.parent, exp.Is)
        return f"{node.table}.{node.name}" if node.table and (len(namesakes) > 1 or is_vague) else node.name

    def _call(self, name: str, arguments: Sequence[exp.Expr]) -> Text:
        return _call(name, [self.write(argument) for argument in arguments])

    def _extreme(self, node: exp.Least | exp.Greatest) -> Text:
        arguments = [node.this, *node.expressions]
        if self.scope is None:
            return self._call(node.key, arguments)
        given = [(argument, value) for argument in arguments if (value := self.value(argument)) is not None]
        texts = [self.write(argument) for argument, _ in given]
        if len(texts) < 2:
            return texts[0] if texts else Text("null", "null")
        values = [value for _, value in given]
        winner = texts[values.index(min(values) if isinstance(node, exp.Least) else max(values))]
        self.remarks.append(f"the {node.key} is {winner.names}")
        return _call(node.key, texts)

    def why_empty(self, option: exp.Expr) -> str:
        assert self.scope
        name = Formula(self.tracer, None).write(option).names if not is_across_rows(option) else self.name_of(option)
        table = (self.table_without_row(option) or "").rpartition(".")[2]
        if table in self.tracer.database.revision.not_supplied:
            return f"{table} is not supplied"
        return f"{table} has no row for it" if table else f"{name} is empty"

    def table_without_row(self, option: exp.Expr) -> str | None:
        """The table in which an outer join found nothing, if that is why the option is empty."""
        assert self.scope
        option = Formula(self.tracer, self.scope).taken(option)
        alias = self.scope.branch.source_of(option) if isinstance(option, exp.Column) else None
        if alias is None or self.scope.sources[alias]:
            return None
        source = self.scope.branch.sources[alias]
        while source.steps and len(source.steps) == 1 and source.steps[0].sources:
            source = next(iter(source.steps[0].sources.values()))
        return source.name


def name_across_rows(tracer: Tracer, node: exp.Expr) -> str:
    inner = node.this if isinstance(node, exp.Window | exp.Filter) else node
    if isinstance(inner, exp.RowNumber | exp.Rank | exp.DenseRank):
        return "place"
    if not is_aggregate(inner):
        return inner.sql(DIALECT, comments=False, normalize_functions="lower")
    return Formula(tracer, None).write(inner).names


def _call(name: str, arguments: Sequence[Text]) -> Text:
    names = ", ".join(text.names for text in arguments)
    numbers = ", ".join(re.sub(r"^\((-[\d.]+)\)$", r"\1", text.numbers) for text in arguments)
    return Text(f"{name}({names})", f"{name}({numbers})")


def _infix(left: Text, symbol: str, right: Text, binding: int) -> Text:
    left, right = left.within(binding + (binding == COMPARISON)), right.within(binding + 1)
    return Text(f"{left.names} {symbol} {right.names}", f"{left.numbers} {symbol} {right.numbers}", binding)


def substituted(node: exp.Expr, text_of: Callable[[exp.Expr], str], *, lower: bool = False) -> str:
    """The expression's SQL, with each term written by `text_of`. With `lower` it is for a person to read."""
    copy = exp.Paren(this=node.copy())
    texts: list[str] = []

    def is_leaf(part: exp.Expr) -> bool:
        is_own_root = lower and (part is node or part is copy.this)
        return not is_own_root and (isinstance(part, exp.Column) or is_across_rows(part) or part.is_string)

    for original, twin in list(zip(node.walk(prune=is_leaf), copy.this.walk(prune=is_leaf), strict=True)):
        if is_leaf(original) and not isinstance(original.parent, exp.Interval | exp.TimeToStr):
            twin.replace(exp.var(f"\0{len(texts)}\0"))
            texts.append(original.sql(DIALECT) if original.is_string else text_of(original))
    parts = copy.this.sql(DIALECT, comments=False, copy=False).split("\0")
    return "".join(
        texts[int(part)] if position % 2 else (part.lower() if lower and "'" not in part else part)
        for position, part in enumerate(parts)
    )


def plain(value: Any) -> str:
    """A key or a label, as a user types it."""
    if value is None:
        return ""
    return str(value) if isinstance(value, str | date | datetime | time) else shown(value)
