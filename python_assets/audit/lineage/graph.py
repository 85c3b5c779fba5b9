"""Everything upstream and downstream of one table or column."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from data_contracts import TABLES
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.lineage.columns import VALUE, ColumnSources
from python_assets.audit.model_sql import Catalogue
from python_assets.errors import unknown_name
from python_assets.rules.model import INPUT_PREFIX, PARAMETERS, Rules
from python_assets.rules.parameters import parameter_rows


@dataclass(frozen=True)
class Edge:
    source: str
    target: str
    through: str = VALUE


@dataclass(frozen=True)
class Node:
    kind: str  # input, parameter, seed, run, step or result
    article: str = ""
    standing: str = ""
    function: str = ""  # set for a Python rule


@dataclass(frozen=True)
class Lineage:
    subject: str
    upstream: list[str] | None  # nearest first; None if not asked for
    downstream: list[str] | None
    nodes: dict[str, Node]
    edges: list[Edge]


def trace_lineage(
    rules: Rules, subject: str, depth: int | None = None, *, upstream: bool = True, downstream: bool = True
) -> Lineage:
    catalogue = Catalogue(rules)
    table, column = _subject(catalogue, subject)
    name = f"{table}.{column}" if column else table
    sources = ColumnSources(catalogue)

    def into(target: str) -> list[Edge]:
        owner, own_column = split_name(target) if column else (target, "")
        if owner not in rules.models:
            return []
        if not column:
            return [Edge(source, target) for source in rules.models[owner].reads]
        found = sources.of(catalogue.table(owner), own_column)
        return [Edge(source, target, through) for source, through in found.items() if source != target]

    out_of: dict[str, list[Edge]] = defaultdict(list)
    for model in _readers(rules, table) if downstream else []:
        for target in [f"{model}.{own}" for own in catalogue.table(model).columns] if column else [model]:
            for edge in into(target):
                out_of[edge.source].append(edge)

    above = _reach(name, into, lambda edge: edge.source, depth) if upstream else []
    below = _reach(name, out_of.__getitem__, lambda edge: edge.target, depth)
    names = [name, *(edge.source for edge in above), *(edge.target for edge in below)]
    return Lineage(
        subject=name,
        upstream=_others(name, (edge.source for edge in above)) if upstream else None,
        downstream=_others(name, (edge.target for edge in below)) if downstream else None,
        nodes={other: _node(rules, *(split_name(other) if column else (other, ""))) for other in names},
        edges=list(dict.fromkeys([*above, *below])),
    )


def split_name(name: str) -> tuple[str, str]:
    table, _, column = name.rpartition(".")
    return table, column


def _subject(catalogue: Catalogue, subject: str) -> tuple[str, str]:
    rules = catalogue.rules
    is_input = subject.lower().startswith(INPUT_PREFIX)
    table, _, column = subject.lower().removeprefix(INPUT_PREFIX).partition(".")
    if table in catalogue.parameter_names and table not in rules.models and not column:
        return PARAMETERS, table
    if table in TABLES and (is_input or table not in rules.models):
        table = INPUT_PREFIX + table
    elif table not in rules.models and table not in rules.seeds:
        raise unknown_name("table", table, [*TABLES, *(model.name for model in rules.results), PARAMETERS])
    columns = catalogue.parameter_names if table == PARAMETERS else set(catalogue.table(table).columns)
    if column and column not in columns - set(ORIGIN_COLUMNS):
        raise unknown_name(f"column of {table}", column, columns - set(ORIGIN_COLUMNS))
    return table, column


def _readers(rules: Rules, table: str) -> list[str]:
    """The models downstream of the table. One pass finds them all, as models come in building order."""
    reached = {table}
    for model in rules.models.values():
        if reached.intersection(model.reads):
            reached.add(model.name)
    return [name for name in rules.models if name in reached]


def _reach(
    start: str, edges_at: Callable[[str], list[Edge]], far_end: Callable[[Edge], str], depth: int | None
) -> list[Edge]:
    edges: list[Edge] = []
    level, seen, steps = [start], {start}, 0
    while level and steps != depth:
        found = [edge for name in level for edge in edges_at(name)]
        level = [name for name in dict.fromkeys(map(far_end, found)) if name not in seen]
        seen.update(level)
        edges += found
        steps += 1
    return edges


def _others(subject: str, names: Iterable[str]) -> list[str]:
    return [name for name in dict.fromkeys(names) if name != subject]


def _node(rules: Rules, table: str, column: str) -> Node:
    if model := rules.models.get(table):
        return Node("result" if model.result else "step", model.article, model.standing_text, model.function)
    if table == PARAMETERS and (rows := [row for row in parameter_rows(rules) if row["name"] == column]):
        return Node("parameter", rows[-1]["article"] or "", rows[-1]["standing"] or "")
    return Node("input" if table.startswith(INPUT_PREFIX) else "seed" if table in rules.seeds else "run")
