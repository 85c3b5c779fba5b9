from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from python_assets.errors import InputError
from python_assets.ingestion.load import load_paths
from python_assets.ingestion.options import LoadOptions
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load, piece_path


@dataclass
class Desk:
    """A user's current folder, with a workspace in it."""

    workspace: Workspace

    def load(self, files, **options):
        """Writes the files, given as text, bytes or Arrow tables, and loads them."""
        return self.load_paths(*self.write(files), **options)

    def write(self, files):
        for name, content in files.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, pa.Table):
                pq.write_table(content, name)
            else:
                Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
        return list(files)

    def load_paths(self, *paths, **options):
        return load_paths(self.workspace, [Path(path) for path in paths], LoadOptions(**options))

    def refusal(self, files, *paths, **options):
        """The problems of a load that must be refused, and must leave no trace."""
        written = self.write(files)
        before = self.contents()
        with pytest.raises(InputError) as refused:
            self.load_paths(*(paths or written), **options)
        assert self.contents() == before
        *problems, last = refused.value.problems
        assert last == "Nothing was loaded."
        return problems

    def contents(self):
        return self.workspace.root.exists() and sorted(self.workspace.root.rglob("*"))

    def pieces(self, table):
        return latest_load(self.workspace).pieces[table]

    def stored(self, table, *columns):
        paths = [piece_path(self.workspace, table, piece) for _, piece in sorted(self.pieces(table).items())]
        rows = pa.concat_tables(pq.read_table(path) for path in paths).to_pylist()
        return [tuple(row[name] for name in columns) if columns[1:] else row[columns[0]] for row in rows]


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Desk(Workspace.open(tmp_path / "workspace"))
