"""Every stored file that a revision rests on."""

from dataclasses import dataclass

import pyarrow as pa

from python_assets.errors import WorkspaceError
from python_assets.workspace import Workspace
from python_assets.workspace.objects import JSON, ORIGINAL, PARQUET, read_rows
from python_assets.workspace.revisions import Revision


@dataclass(frozen=True)
class NamedObject:
    what: str  # begins a sentence
    sha256: str
    suffix: str = PARQUET


def manifest_objects(revision: Revision) -> list[NamedObject]:
    return [
        *(NamedObject(f"The table {name}", table.sha256) for name, table in revision.tables.items()),
        *(NamedObject(f"The input {name}", piece.sha256) for name, piece in revision.inputs.items()),
        NamedObject("The copy of the rules", revision.rules_sha256, JSON),
    ]


def original_objects(workspace: Workspace, revision: Revision) -> list[NamedObject]:
    """The loaded files that the revision's input rows came from. A damaged input is passed over."""
    names: dict[str, str] = {}
    for table, piece in revision.inputs.items():
        if not workspace.objects.is_intact(piece.sha256):
            continue
        columns = ["source_sha256", "source_file"]
        try:
            rows = read_rows(workspace.objects.path(piece.sha256), columns)
            sources = rows.select(columns).group_by(columns).aggregate([]).to_pylist()
        except (pa.ArrowException, KeyError) as error:
            raise WorkspaceError(f"The manifest names, as the input {table}, a file that is not one.") from error
        names |= {source["source_sha256"]: source["source_file"] for source in sources if source["source_sha256"]}
    return [NamedObject(f"The original file {name}", sha256, ORIGINAL) for sha256, name in sorted(names.items())]
