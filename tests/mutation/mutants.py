"""Small wrong changes to a model's compiled SQL, one at a time."""

from collections import Counter
from dataclasses import dataclass

import sqlglot
from sqlglot import exp

SWAPS = {
    exp.Add: [exp.Sub],
    exp.Sub: [exp.Add],
    exp.Mul: [exp.Div],
    exp.Div: [exp.Mul],
    exp.GT: [exp.GTE, exp.LT],
    exp.GTE: [exp.GT, exp.LTE],
    exp.LT: [exp.LTE, exp.GT],
    exp.LTE: [exp.LT, exp.GTE],
    exp.EQ: [exp.NEQ],
    exp.NEQ: [exp.EQ],
    exp.Least: [exp.Greatest],
    exp.Greatest: [exp.Least],
    exp.Min: [exp.Max],
    exp.Max: [exp.Min],
    exp.ArgMin: [exp.ArgMax],
}


@dataclass(frozen=True)
class Mutant:
    change: str  # unique within its model
    sql: str


def unchanged(sql):
    """The model as sqlglot writes it, which must pass every test before any mutant is judged."""
    return _text(_parsed(sql))


def mutants_of(sql):
    tree, seen = _parsed(sql), Counter()
    for node in list(tree.dfs()):
        for change, wrong in list(_changes(node)):
            seen[change] += 1
            node.replace(wrong)
            mutated = _text(tree)
            wrong.replace(node)
            yield Mutant(change if seen[change] == 1 else f"{change} ({seen[change]})", mutated)


def _changes(node):
    if isinstance(node, exp.If):
        yield from _branch_changes(node)
    for wrong in _rewritten(node):
        yield f"{_label(node)} => {_label(wrong)}", exp.paren(wrong) if isinstance(wrong, exp.Binary) else wrong
    if _is_condition(node):
        yield f"without {_label(node)}", exp.Boolean(this=not isinstance(node.parent, exp.Or))
    if _is_numeric_parameter(node):
        yield f"{node.parent.alias} + 1", exp.paren(node.copy() + 1)


def _branch_changes(node):
    test, then, otherwise = _label(node.this), node.args["true"], node.args.get("false")
    if not otherwise:  # one branch of a case
        yield f"never when {test}", exp.If(this=exp.null(), true=then.copy())
        return
    yield f"swapped if {test}", exp.If(this=node.this.copy(), true=otherwise.copy(), false=then.copy())
    if not _picks_one_value(node.parent):
        yield f"always {test}", exp.paren(then)
        yield f"never {test}", exp.paren(otherwise)


def _rewritten(node):
    if not _picks_one_value(node) and not _is_join_key(node):
        for other in SWAPS.get(type(node), ()):
            yield other(**node.copy().args)
    match node:
        case exp.Add() | exp.Mul():
            yield from (node.left.copy(), node.right.copy())
        case exp.Sub() | exp.Div() | exp.Neg() | exp.Not() | exp.Coalesce() | exp.Sqrt():
            yield node.this.copy()
        case exp.Least() | exp.Greatest():
            terms = [node.this, *node.expressions]
            for dropped in terms:
                first, *rest = (term.copy() for term in terms if term is not dropped)
                yield type(node)(**node.copy().args | {"this": first, "expressions": rest}) if rest else first
        case exp.Between():
            value, low, high = node.this, node.args["low"], node.args["high"]
            yield from (exp.and_(value > low, value <= high), exp.and_(value >= low, value < high))
        case exp.Anonymous() if node.name.lower() == "ratio":
            yield exp.paren(node.expressions[0]) * exp.paren(node.expressions[1])
        case exp.Ordered() if node.index == 0:
            yield exp.Ordered(this=node.this.copy(), desc=not node.args.get("desc"))
        case exp.Boolean():
            yield exp.Boolean(this=not node.this)
        case exp.Literal() if node.is_int and node.to_py() and not node.find_ancestor(exp.DataType, exp.Count):
            yield exp.Literal.number(node.to_py() + 1)


def _is_join_key(node):
    """It is dropped, but not negated: any test would notice that, which would only flatter the share caught."""
    is_equality = isinstance(node, exp.EQ) and all(isinstance(side, exp.Column) for side in (node.left, node.right))
    return is_equality and isinstance(node.find_ancestor(exp.Join, exp.Select), exp.Join)


def _is_condition(node):
    is_tested = isinstance(node.parent, exp.And | exp.Or | exp.Where | exp.Having | exp.Qualify)
    return (is_tested or node.arg_key == "on") and not isinstance(node, exp.And)


def _picks_one_value(node):
    """In the pivot `max(if(name = 'x', value, null))`, there is only one value to choose from."""
    return isinstance(node, exp.Max) and isinstance(node.this, exp.If) and isinstance(node.this.this, exp.EQ)


def _is_numeric_parameter(node):
    return isinstance(node, exp.Cast) and _picks_one_value(node.this) and node.is_type(*exp.DataType.NUMERIC_TYPES)


def _parsed(sql):
    """sqlglot would take our `add_months` for another database's, and rewrite it."""
    tree = sqlglot.parse_one(sql, dialect="duckdb")
    for call in list(tree.find_all(exp.AddMonths)):
        call.replace(exp.Anonymous(this="add_months", expressions=[call.this, call.expression]))
    return tree


def _text(node):
    return node.sql(dialect="duckdb", comments=False)


def _label(node):
    return _text(node).lower()
