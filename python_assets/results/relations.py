"""Results and inputs as DuckDB views. The files under them never change, so no run can disturb a reader."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path

from data_contracts import TABLES
from python_assets.duck import Connection, identifier, parquet_scan
from python_assets.engine.input_queries import input_query
from python_assets.results.view import ResultView
from python_assets.rules.queries import no_rows_sql
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import table_path


@dataclass(frozen=True)
class Relation:
    name: str
    query: str
    files: list[Path]


def result_relations(view: ResultView, names: Iterable[str]) -> list[Relation]:
    relations = []
    for name in names:
        paths = [table_path(view.workspace, view.revisions[month], name) for month in view.months_with(name)]
        relations.append(Relation(name, f"select * from {parquet_scan(paths, by_name=True)}", paths))
    return relations


def input_relations(workspace: Workspace, names: Collection[str]) -> list[Relation]:
    load, relations = latest_load(workspace), []
    for table in (table for table in TABLES.values() if table.name in names):
        pieces = list(load.pieces.get(table.name, {}).values())
        query = input_query(workspace, table, pieces) if pieces else no_rows_sql(table)
        relations.append(Relation(table.name, query, [workspace.objects.path(piece.sha256) for piece in pieces]))
    return relations


def view_sql(relation: Relation, schema: str | None = None) -> str:
    name = ".".join(identifier(part) for part in (schema, relation.name) if part)
    return f"create or replace view {name} as {relation.query}"


def create_views(connection: Connection, relations: Iterable[Relation], schema: str | None = None) -> None:
    for relation in relations:
        connection.execute(view_sql(relation, schema))
