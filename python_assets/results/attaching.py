"""The latest results as views for someone else's DuckDB."""

import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from data_contracts import TABLES
from python_assets.duck import connect, literal
from python_assets.errors import InputError
from python_assets.results.relations import Relation, create_views, input_relations, result_relations, view_sql
from python_assets.results.view import ResultView
from python_assets.results.writers import disk_errors
from python_assets.rules import Rules
from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically
from python_assets.workspace.revisions import settled_months

REVISIONS_VIEW = "cxc_revisions"
SCRIPT_HEADING = "-- Written by `cxc attach`: views of the revisions that were the latest at the time."
DATABASE_SUFFIX, SCRIPT_SUFFIX = ".duckdb", ".sql"
MOST_SNAPSHOT_BYTES = 64 * 2**20


@dataclass(frozen=True)
class Snapshot:
    relations: list[Relation]
    notices: list[str]

    @property
    def script(self) -> str:
        return "\n".join([SCRIPT_HEADING, *(f"{view_sql(relation)};" for relation in self.relations), ""])


def take_snapshot(workspace: Workspace, rules: Rules, with_inputs: bool = False) -> Snapshot:
    view = ResultView.open(workspace, rules, settled_months(workspace))
    if not view.revisions:
        raise workspace.no_results()
    names = [model.name for model in rules.results if view.months_with(model.name)]
    relations = [*result_relations(view, names), *input_relations(workspace, TABLES if with_inputs else ())]
    return Snapshot([*relations, _revisions_relation(view, names)], view.notices(names))


def write_snapshot(snapshot: Snapshot, path: Path) -> None:
    """The file is replaced in one step, so a reader that has the old one open keeps a consistent state."""
    if path.suffix not in (DATABASE_SUFFIX, SCRIPT_SUFFIX):
        raise InputError(f"{path} must end in {DATABASE_SUFFIX} or {SCRIPT_SUFFIX}.")
    if path.exists() and not _is_only_a_snapshot(path):
        raise InputError(f"{path} holds more than `cxc attach` wrote, and was left alone. Give --out another file.")
    write_atomically(path, snapshot.script.encode() if path.suffix == SCRIPT_SUFFIX else _database_bytes(snapshot))


def _database_bytes(snapshot: Snapshot) -> bytes:
    """Built in a temporary folder, as DuckDB leaves its log beside a database that it fails to write."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / f"written{DATABASE_SUFFIX}"
        with disk_errors(path), connect() as connection:
            connection.execute(f"attach {literal(str(path))} as written (type duckdb); use written")
            create_views(connection, snapshot.relations)
            connection.execute("checkpoint")  # closing would do it too, but hide a failure
        return path.read_bytes()


def _is_only_a_snapshot(path: Path) -> bool:
    if path.suffix == SCRIPT_SUFFIX:
        with path.open("rb") as file:
            return file.readline().strip() == SCRIPT_HEADING.encode()
    # A copy is examined, since a reader may have the file itself locked.
    with TemporaryDirectory() as folder, connect() as connection:
        if path.stat().st_size > MOST_SNAPSHOT_BYTES:
            return False
        copy = shutil.copyfile(path, Path(folder) / f"copy{DATABASE_SUFFIX}")
        try:
            connection.execute(f"attach {literal(str(copy))} as found (type duckdb, read_only)")
        except duckdb.Error:
            return False
        query = "select table_name, table_type from information_schema.tables where table_catalog = 'found'"
        kinds = dict(connection.execute(query).fetchall())
    return REVISIONS_VIEW in kinds and set(kinds.values()) == {"VIEW"}


def _revisions_relation(view: ResultView, names: Sequence[str]) -> Relation:
    """A view with a row for each month, which says what a command's notices would: stale, synthetic and so on."""
    stale = {month for name in names for month in view.stale_months(name)}
    rows = ", ".join(
        f"({literal(month)}, {revision.number:d}, cast({literal(revision.scenario)} as varchar), {month in stale}, "
        f"{bool(revision.provisional)}, {revision.synthetic}, {literal(str(revision.published_at))}, "
        f"cast({literal(revision.options.through)} as date))"
        for month, revision in view.revisions.items()
    )
    columns = "month, revision, scenario, stale, provisional, synthetic, published_at, preliminary_through"
    return Relation(REVISIONS_VIEW, f"select * from (values {rows}) as revisions ({columns})", [])
