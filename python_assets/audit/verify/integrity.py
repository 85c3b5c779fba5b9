"""What can be checked without computing: hashes, and whether a revision's records agree with its files."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.parquet as pq

from data_contracts import TABLES
from python_assets.audit.stored_files import NamedObject
from python_assets.errors import WorkspaceError
from python_assets.rules.model import INPUT_PREFIX
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import read_load
from python_assets.workspace.revisions import Revision, as_figure, read_table


def hash_faults(workspace: Workspace, objects: list[NamedObject]) -> Iterator[str]:
    for named in objects:
        path = workspace.objects.path(named.sha256, named.suffix)
        if not workspace.objects.is_intact(named.sha256, named.suffix):
            fault = "does not match its hash" if path.exists() else "is missing"
            yield f"{named.what} {fault}: {path.relative_to(workspace.root).as_posix()}."


def record_faults(workspace: Workspace, revision: Revision) -> list[str]:
    """Call it only once `hash_faults` has found none."""
    try:
        return [*_load_faults(workspace, revision), *_table_faults(workspace, revision)]
    except pa.ArrowException:
        return ["The manifest names, as a table, a file that is not one."]


def _load_faults(workspace: Workspace, revision: Revision) -> Iterator[str]:
    try:
        load = read_load(workspace, revision.load)
    except WorkspaceError:
        yield f"The record of load {revision.load}, which the revision rests on, is missing or damaged."
        return
    for name in sorted({*revision.inputs, *revision.not_supplied} & set(TABLES)):
        piece = revision.inputs.get(name)
        sha256 = piece.sha256 if piece else ""
        if piece != load.piece(TABLES[name], revision.month):
            yield f"The manifest's input {name} is not the one that load {revision.load} recorded."
        elif revision.basis.get(INPUT_PREFIX + name, sha256) != sha256:
            yield f"The manifest names two different objects as the input {name}."
        elif (name in revision.not_supplied) == load.supplies(name, revision.month):
            yield f"The manifest and load {revision.load} disagree on whether {name} was supplied."


def _table_faults(workspace: Workspace, revision: Revision) -> Iterator[str]:
    is_provisional = False
    for name, stored in revision.tables.items():
        with pq.ParquetFile(workspace.objects.path(stored.sha256)) as file:
            count, columns = file.metadata.num_rows, file.schema_arrow.names
        if count != stored.rows:
            yield f"The manifest gives {name} {stored.rows} rows, and the object that it names has {count}."
        elif "provisional" in columns:
            is_provisional |= any(read_table(workspace, revision, name)["provisional"].to_pylist())
    if is_provisional and not revision.provisional:
        yield "The manifest omits the provisional mark that its tables carry."

    for name, figures in revision.figures.items():
        rows = read_table(workspace, revision, name).slice(0, 1).to_pylist() if name in revision.tables else []
        for column, figure in figures.items():
            stored_figure = rows[0].get(column) if rows else None
            if figure != as_figure(stored_figure):
                yield f"The manifest gives {name}.{column} as {figure}, and the table has {stored_figure}."
