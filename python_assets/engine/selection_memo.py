"""A cache of the selections' digests, so that a command can tell what is stale without starting DuckDB.

A selection is the part of a long-lived input, such as the indices, that one month uses. Each entry's key covers
everything that the digests depend on, and the file can be deleted.
"""

import hashlib
import json
from collections.abc import Iterable, Mapping
from contextlib import suppress

from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically
from python_assets.workspace.inputs import Piece
from python_assets.workspace.revisions import RunOptions
from python_assets.workspace.scenarios import OFFICIAL


def memo_key(rules_sha256: str, options: RunOptions, pieces: Iterable[Piece | None]) -> str:
    deciding = [rules_sha256, repr(options), *(piece.sha256 if piece else "" for piece in pieces)]
    return hashlib.sha256("\n".join(deciding).encode()).hexdigest()


class SelectionMemo:
    def __init__(self, workspace: Workspace) -> None:
        kind = "+preliminary" * workspace.preliminary
        self._path = workspace.root / "cache" / f"selections-{workspace.scenario or OFFICIAL}{kind}.json"
        self._entries: dict[str, tuple[str, Mapping[str, str]]] = {}  # by month
        with suppress(OSError, ValueError, TypeError, AttributeError):
            stored = json.loads(self._path.read_bytes())
            self._entries = {month: (key, dict(digests)) for month, (key, digests) in stored.items()}

    def get(self, month: str, key: str) -> Mapping[str, str] | None:
        stored_key, digests = self._entries.get(month, ("", {}))
        return digests if stored_key == key else None

    def put(self, month: str, key: str, digests: Mapping[str, str]) -> None:
        self._entries[month] = (key, digests)

    def save(self) -> None:
        with suppress(OSError):  # a read-only workspace, or on Windows a reader that has the file open
            write_atomically(self._path, json.dumps(self._entries).encode())
