"""An expression in one row as the regulation would write it, and each choice in it as a sentence."""

import re
from dataclasses import dataclass
from typing import Any

from sqlglot import exp

from python_assets.audit.explain.formula import (
    ATOM,
    PRODUCT,
    SUM,
    Formula,
    is_across_rows,
    name_across_rows,
    without_noise,
)
from python_assets.audit.explain.tracer import Scope, Tracer
from python_assets.audit.model_sql import DIALECT, Branch, is_aggregate
from python_assets.quantities import KWH_PER_GWH
from python_assets.rules.columns import unit_of
from python_assets.wording.vocabulary import Term, Vocabulary

SIGNS: dict[type, tuple[str, int]] = {
    exp.Add: ("+", SUM),
    exp.Sub: ("−", SUM),
    exp.Mul: ("×", PRODUCT),
    exp.Div: ("/", PRODUCT),
}
BRACKETS: dict[type, tuple[str, str]] = {exp.Abs: ("|", "|"), exp.Sqrt: ("√(", ")"), exp.Pow: ("(", ")")}
COMPARISONS: dict[type, tuple[str, str]] = {  # the sentence if it holds, and if it does not
    exp.GT: ("is_above", "is_not_above"),
    exp.GTE: ("is_not_below", "is_below"),
    exp.LT: ("is_below", "is_not_below"),
    exp.LTE: ("is_not_above", "is_above"),
    exp.EQ: ("is_equal", "is_not_equal"),
    exp.NEQ: ("is_not_equal", "is_equal"),
}
AGGREGATES: dict[type, str] = {
    exp.Count: "count",
    exp.Min: "least",
    exp.Max: "greatest",
    exp.ArgMin: "first",
    exp.ArgMax: "latest",
    exp.LogicalOr: "any",
}
PLACEHOLDER = re.compile(r"\{(\w+)(?::(%|GWh))?\}")
OPTIONAL_PART = re.compile(r"\[([^]]*)\]")  # left out of a sentence if its value is empty


class Unwritten(Exception):
    """The expression is not arithmetic: it works out a date, or a name."""


@dataclass(frozen=True)
class Piece:
    """A term, an operator or a bracket, as written in the formula and in the worked line below it."""

    symbol: str
    number: str
    term: str = ""  # the name of the figure that it stands for, among the formula's terms


def _text(text: str) -> Piece:
    return Piece(text, text)


def term_of(vocabulary: Vocabulary, branch: Branch, column: exp.Column) -> Term:
    return vocabulary.term(*_owner(branch, column))


def _owner(branch: Branch, column: exp.Column) -> tuple[str, str, str]:
    """The table whose words name the column, the column, and the step of that model that it comes from."""
    source = branch.sources[alias] if (alias := branch.source_of(column)) else None
    if source and source.steps is None:
        return source.name, column.name, ""
    return branch.model.name, column.name, source.name if source else ""


def declared_reason(vocabulary: Vocabulary, branch: Branch, test: exp.Expr, holds: bool) -> str | None:
    table = _owner(branch, test)[0] if isinstance(test, exp.Column) else branch.model.name
    return vocabulary.reason(table, condition_name(test), holds)


def condition_name(test: exp.Expr) -> str:
    """A condition's key in `*.words.toml`: its SQL without rounding, and without aliases except in a null test."""

    def bare(part: exp.Expr) -> exp.Expr:
        if isinstance(part, exp.Window):
            return exp.var("place")
        if isinstance(part, exp.Column):
            return exp.var(".".join(filter(None, [part.table * isinstance(part.parent, exp.Is), part.name])))
        inner = without_noise(part)
        return part if inner is part or isinstance(part, exp.Paren) else inner.transform(bare)

    return test.transform(bare).sql(DIALECT, comments=False).lower()


def simple_test(test: exp.Expr) -> tuple[exp.Expr, bool]:
    """The test without parentheses, NOT or a default for null, and whether it was negated."""
    test = without_noise(test)
    if isinstance(test, exp.Not):
        inner, is_negated = simple_test(test.this)
        return inner, not is_negated
    if isinstance(test, exp.Coalesce) and isinstance(test.expressions[-1], exp.Boolean):
        return simple_test(test.this)
    if isinstance(test, exp.Is) and test.args.get("negate"):
        return exp.Is(this=test.this.copy(), expression=test.expression.copy()), True
    return test, False


def compared_sides(test: exp.Expr) -> tuple[exp.Expr, exp.Expr] | None:
    """The two quantities that a test compares, if it does; it then needs no declared words. `a - b > 0` is a, b."""
    if type(test) not in COMPARISONS or test.find(exp.Window) or test.expression.is_string:
        return None
    left, right = without_noise(test.this), without_noise(test.expression)
    if isinstance(left, exp.Sub) and isinstance(right, exp.Literal) and right.name == "0":
        return without_noise(left.this), without_noise(left.expression)
    return left, right


def is_test(node: exp.Expr) -> bool:
    return isinstance(simple_test(node)[0], exp.Predicate | exp.Connector) or isinstance(node, exp.Not)


class Phrasing(Formula):
    """A `Formula` in words. It collects a sentence for each choice, and the terms that the sentences mention."""

    def __init__(self, tracer: Tracer, vocabulary: Vocabulary, scope: Scope) -> None:
        super().__init__(tracer, scope)
        self.vocabulary, self.words, self.branch = vocabulary, vocabulary.words, scope.branch
        self.because: list[str] = []
        self.spoken_of: list[str] = []

    def pieces(self, node: exp.Expr, binding: int = SUM) -> list[Piece]:
        pieces, own = self._written(self.taken(node))
        return pieces if own >= binding else [_text("("), *pieces, _text(")")]

    def _written(self, node: exp.Expr) -> tuple[list[Piece], int]:
        if isinstance(node, exp.Column) or is_across_rows(node):
            self.spoken_of.append(name := self.name_of(node))
            number = self.words.value(self.value(node))
            return [Piece(self.term(node).in_formula, f"({number})" if number[:1] == "−" else number, name)], ATOM
        if isinstance(node, exp.Null | exp.Boolean) or (isinstance(node, exp.Literal) and node.is_number):
            return [_text(self.words.value(self.value(node)))], ATOM
        if isinstance(node, exp.Cast):
            return self._written(self.taken(node.this))
        if isinstance(node, exp.Neg):
            return [_text("−"), *self.pieces(node.this, PRODUCT)], PRODUCT
        if isinstance(node, exp.Least | exp.Greatest):
            return self._extreme_pieces(node)
        if type(node) in BRACKETS:
            opening, closing = BRACKETS[type(node)]
            closing += f"^{node.expression.name}" if isinstance(node, exp.Pow) else ""
            return [_text(opening), *self.pieces(node.this), _text(closing)], ATOM
        function = node.name.lower() if isinstance(node, exp.Anonymous) else ""
        if function == "to_centavo":
            self.remarks.append(self.words("to_centavo"))
            return self._written(self.taken(node.expressions[0]))
        if function != "ratio" and type(node) not in SIGNS:
            raise Unwritten(node.sql(DIALECT))
        sign, binding = SIGNS[exp.Div if function else type(node)]
        left, right = node.expressions if function else (node.this, node.expression)
        return [*self.pieces(left, binding), _text(f" {sign} "), *self.pieces(right, binding + 1)], binding

    def _extreme_pieces(self, node: exp.Least | exp.Greatest) -> tuple[list[Piece], int]:
        given = [(part, value) for part in (node.this, *node.expressions) if (value := self.value(part)) is not None]
        if len(given) < 2:
            return self._written(self.taken(given[0][0]) if given else exp.null())
        parts, values = [self.pieces(part) for part, _ in given], [value for _, value in given]
        winner = values.index(min(values) if isinstance(node, exp.Least) else max(values))
        self.remarks.append(self.words(f"the_{node.key}_is", term=self._named(given[winner][0], parts[winner])))
        listed = [piece for part in parts for piece in (_text("; "), *part)][1:]
        return [_text(f"{self.words(node.key)}("), *listed, _text(")")], ATOM

    def _named(self, node: exp.Expr, pieces: list[Piece]) -> str:
        """In a sentence, a lone term is spelled out."""
        return self.term(node).name if isinstance(node, exp.Column) else "".join(piece.symbol for piece in pieces)

    def term(self, node: exp.Expr) -> Term:
        """An aggregate that has no words of its own is named after what it ranges over."""
        if isinstance(node, exp.Column):
            return term_of(self.vocabulary, self.branch, node)
        if not is_across_rows(node):
            return Term(self._symbols(node))
        own = self.vocabulary.declared_term(self.branch.model.name, name_across_rows(self.tracer, node))
        return own or Term(self.aggregate_name(node))

    def aggregate_name(self, node: exp.Expr) -> str:
        while isinstance(node, exp.Window | exp.Filter):
            node = node.this
        if not is_aggregate(node):
            return self.words("place_in_order" if isinstance(node, exp.RowNumber) else "from_other_rows")
        kind = AGGREGATES.get(type(node), "sum")
        argument = node.expressions[0] if isinstance(node, exp.Anonymous) else node.this
        return self.words(f"aggregate_{kind}", of="" if kind == "count" else self._symbols(argument, PRODUCT))

    def _symbols(self, node: exp.Expr, binding: int = SUM) -> str:
        """The expression in symbols, noting no reasons: what holds for one row of a sum says nothing of the sum."""
        assert self.scope
        try:
            pieces = _AnyRow(self.tracer, self.vocabulary, self.scope).pieces(node, binding)
        except Unwritten:
            return self.words("rows_value")
        return "".join(piece.symbol for piece in pieces)

    def decide(self, condition: exp.Expr) -> bool:
        holds = bool(self.value(condition))
        self._give_reasons(condition, holds)
        return holds

    def _give_reasons(self, condition: exp.Expr, holds: bool) -> None:
        """When an AND fails or an OR holds, only the first part that decides it is given as a reason."""
        test, is_negated = simple_test(condition)
        holds = holds != is_negated
        if isinstance(test, exp.Connector):
            parts = list(test.flatten())
            if holds == isinstance(test, exp.Or):
                parts = [part for part in parts if bool(self.value(part)) == holds][:1]
            for part in parts:
                self._give_reasons(part, holds)
        elif (sentence := self._sentence(test, holds)) and sentence not in self.because:
            self.because.append(sentence)

    def _sentence(self, test: exp.Expr, holds: bool) -> str:
        declared = declared_reason(self.vocabulary, self.branch, test, holds)
        if declared is not None and all(self._has(name) for name, _ in PLACEHOLDER.findall(declared)):
            self.spoken_of += [self.name_of(column) for column in test.find_all(exp.Column) if declared]
            return self._filled(declared)
        try:
            if sides := compared_sides(test):
                return self._comparison(COMPARISONS[type(test)][not holds], *sides)
            if isinstance(test, exp.Is) and isinstance(test.this, exp.Column):
                return self.words("has_no_value" if holds else "has_value", term=self.term(test.this).name)
        except Unwritten:
            pass
        self.vocabulary.lacking.add(f"{self.branch.model.name}: {'if' if holds else 'unless'} {condition_name(test)}")
        return self.words("condition_holds" if holds else "condition_fails", condition=condition_name(test))

    def _comparison(self, verb: str, *sides: exp.Expr) -> str:
        texts: list[str] = []
        for side in sides:
            name, value = self._named(side, self.pieces(side)), self.value(side)
            if value is None:
                return self.words("has_no_value", term=name)
            if value == 0 and sides[1].name == "0" and not texts:
                return self.words("is_zero", term=name)
            shown = self.words.value(value, unit_of(side.name) if isinstance(side, exp.Column) else "")
            texts.append(shown if isinstance(side, exp.Literal) else f"{name}, {shown},")
        return self.words(verb, left=texts[0], right=texts[1].rstrip(","))

    def _has(self, name: str) -> bool:
        return bool(self.branch.source_of(exp.column(name))) or name in self.branch.outputs

    def _filled(self, sentence: str) -> str:
        def value_of(name: str) -> Any:
            self.spoken_of.append(name)
            return self.value(exp.column(name))

        def optional(part: re.Match[str]) -> str:
            return part[1] * all(value_of(name) is not None for name, _ in PLACEHOLDER.findall(part[1]))

        def written(found: re.Match[str]) -> str:
            value = value_of(found[1])
            if value is None or not found[2]:
                return self.words.value(value, unit_of(found[1]))
            if found[2] == "%":
                return self.words.percent(value)
            is_large = abs(value) >= KWH_PER_GWH
            return f"{self.words.number(value / KWH_PER_GWH, 1)} GWh" if is_large else self.words.value(value, "kWh")

        return PLACEHOLDER.sub(written, OPTIONAL_PART.sub(optional, sentence))

    def why_empty(self, option: exp.Expr) -> str:
        table = self.table_without_row(option)
        if table is None:
            return self.words("no_value_of", term=self.term(without_noise(option)).name)
        is_supplied = table.rpartition(".")[2] not in self.tracer.database.revision.not_supplied
        title = self.vocabulary.title(table)
        return self.words("has_no_row" if is_supplied else "was_not_supplied", table=title)


class _AnyRow(Phrasing):
    """Writes symbols for no row in particular. A choice is written as its one branch that is not a constant."""

    def value(self, node: exp.Expr) -> Any:
        return node.to_py() if isinstance(node, exp.Literal | exp.Boolean) else 0

    def taken(self, node: exp.Expr) -> exp.Expr:
        node = without_noise(node)
        if not isinstance(node, exp.If | exp.Coalesce):
            return node
        options = [node.args["true"], node.args.get("false")] if isinstance(node, exp.If) else [node.this]
        varying = [option for option in options if option and option.find(exp.Column)]
        if len(varying) != 1:
            raise Unwritten(node.sql(DIALECT))
        return self.taken(varying[0])
