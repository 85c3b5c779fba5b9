"""Finds the row that a user points at, and explains it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

import duckdb

from data_contracts import TABLES
from data_contracts.model import ORIGIN_COLUMNS
from python_assets.audit.explain.database import RevisionDatabase
from python_assets.audit.explain.explainer import Explainer
from python_assets.audit.explain.figure import Basis, Figure
from python_assets.audit.explain.formula import plain
from python_assets.audit.explain.tracer import Row, Tracer
from python_assets.audit.model_sql import Catalogue, Relation
from python_assets.duck import identifier, literal
from python_assets.errors import InputError, WorkspaceError, unknown_name
from python_assets.results.sources import COMPUTED, sources_behind
from python_assets.results.stored_rules import stored_rules
from python_assets.results.view import not_built, was_skipped
from python_assets.rules.model import INPUT_PREFIX
from python_assets.shell import quoted
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import Revision

ROWS_OFFERED = 12


@dataclass(frozen=True)
class Explanation:
    table: str
    month: str
    revision: int
    scenario: str | None
    regime: str
    key: dict[str, Any]
    row: dict[str, Any]
    basis: Basis | None  # of the table; each figure has that of the model which computes it
    figures: list[Figure]
    preliminary: bool
    source: str  # computed, published, estimated, scenario or input
    rests_on: dict[str, list[str]]  # by source, the tables upstream with rows that are not computed


@contextmanager
def open_tracer(workspace: Workspace, revision: Revision) -> Iterator[Tracer]:
    rules = stored_rules(workspace, revision)
    try:
        with closing(RevisionDatabase(workspace, revision, rules)) as database:
            yield Tracer(database, Catalogue(rules))
    except duckdb.Error as error:
        raise WorkspaceError(
            f"The rules stored with {revision.month}, revision {revision.number}, cannot be run: "
            f"{str(error).splitlines()[0]}. Check the revision with `cxc verify`."
        ) from error


def explain(explainer: Explainer, subject: str, selection: Sequence[str]) -> Explanation:
    """`subject` is TABLE or TABLE.COLUMN, and `selection` holds COLUMN=VALUE."""
    table, _, column = subject.lower().partition(".")
    tracer, revision = explainer.tracer, explainer.provenance.revision
    relation = relation_of(tracer, table)
    if column and column not in relation.columns:
        raise unknown_name(f"column of {table}", column, relation.columns)
    key = [name for name in key_of(relation) if name != "month" or relation.model is None]
    row = _only_row(tracer, relation, key, _parsed(selection, relation))
    figures = explainer.explain(row, [column] if column else figures_of(row))
    return Explanation(
        table=table,
        month=revision.month,
        revision=revision.number,
        scenario=revision.scenario,
        regime=explainer.provenance.regime,
        key={name: row.values[name] for name in key},
        row=row.values,
        basis=explainer.provenance.basis_of(relation.model) if relation.model else None,
        figures=figures,
        preliminary=revision.preliminary,
        source=str(row.values.get("source") or COMPUTED) if relation.model else "input",
        rests_on=sources_behind(explainer.provenance.rules, revision, table) if relation.model else {},
    )


def figures_of(row: Row) -> list[str]:
    """The columns to explain when the user names none: the table's main figures."""
    if row.relation.model and row.relation.model.values:
        return list(row.relation.model.values)
    known = (*key_of(row.relation), "month", *ORIGIN_COLUMNS)
    return [name for name, value in row.values.items() if name not in known and value is not None] or ["month"]


def row_test(wanted: Mapping[str, str]) -> str:
    """SQL that matches values as a user types them."""
    tests = [
        f"(lower(coalesce(cast({identifier(name)} as varchar), '')) = lower({literal(value)})"
        + (f" or try_cast({identifier(name)} as integer) = try_cast({literal(value)} as integer)" * (name == "hour"))
        + ")"
        for name, value in wanted.items()
    ]
    return " and ".join(tests) or "true"


def find_rows(
    tracer: Tracer, relation: Relation, wanted: Mapping[str, str], most: int | None = None, skipped: int = 0
) -> list[Row]:
    columns = ", ".join(map(identifier, relation.columns))
    order = ", ".join(map(identifier, key_of(relation))) or "all"
    table = tracer.database.open(relation.name)
    found = tracer.database.fetch(
        f"select {columns} from {table} where {row_test(wanted)} order by {order} "
        f"limit {most or 'all'} offset {skipped}"
    )
    return [Row(relation, dict(zip(relation.columns, values, strict=True))) for values in found]


def selection_text(key: Mapping[str, Any]) -> str:
    """COLUMN=VALUE arguments, quoted for the user's shell."""
    return " ".join(quoted(f"{name}={plain(value)}") for name, value in key.items())


def relation_of(tracer: Tracer, table: str) -> Relation:
    rules, revision = tracer.catalogue.rules, tracer.database.revision
    if table in TABLES and table not in rules.models:
        return tracer.catalogue.table(INPUT_PREFIX + table)
    if table not in rules.models:
        raise unknown_name("result table", table, (model.name for model in rules.results))
    if table in revision.skipped:
        raise was_skipped(table, [revision])
    if rules.models[table].kept and table not in revision.tables:
        raise not_built(tracer.database.workspace, table, [revision.month])
    return tracer.catalogue.table(table)


def key_of(relation: Relation) -> list[str]:
    if relation.model:
        return relation.model.key
    return list(TABLES[relation.name.removeprefix(INPUT_PREFIX)].key or ("source_file", "source_line"))


def _parsed(selection: Sequence[str], relation: Relation) -> dict[str, str]:
    wanted: dict[str, str] = {}
    for text in selection:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not equals:
            raise InputError(f'"{text}" does not choose a row. Write COLUMN=VALUE, with {", ".join(key_of(relation))}.')
        if name.lower() not in relation.columns:
            raise unknown_name(f"column of {relation.name}", name, relation.columns)
        if wanted.setdefault(name.lower(), value) != value:
            raise InputError(f"{name} is given twice. One row is explained at a time.")
    return wanted


def _only_row(tracer: Tracer, relation: Relation, key: list[str], wanted: Mapping[str, str]) -> Row:
    rows = find_rows(tracer, relation, wanted)
    if len(rows) == 1:
        return rows[0]
    place = f"{relation.name.removeprefix(INPUT_PREFIX)} of {tracer.database.revision.month}"
    chosen = f" with {selection_text(wanted)}" if wanted else ""
    if rows:
        differing = [name for name in key if len({row.values[name] for row in rows}) > 1]
        advice = f"Choose one by adding {' '.join(f'{name}=...' for name in differing)}:"
        raise InputError(f"{place} has {len(rows):,} rows{chosen}. {advice}", *_offered(rows, key))

    near = dict(wanted)
    while near and not rows:
        near.popitem()
        rows = find_rows(tracer, relation, near)
    if not rows:
        raise InputError(f"{place} has no rows.", *([relation.model.description] if relation.model else []))
    raise InputError(f"{place} has no row{chosen}. Among its rows:", *_offered(rows, key))


def _offered(rows: Sequence[Row], key: list[str]) -> list[str]:
    lines = [f"  {selection_text({name: row.values[name] for name in key})}" for row in rows[:ROWS_OFFERED]]
    more = len(rows) - len(lines)
    return lines + ([f"  and {more:,} more, which `cxc show` lists."] if more else [])
