"""The raw answers, kept as they came, each with a record of its request."""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from python_assets.clock import timestamp_now
from python_assets.fetch.answers import Held
from python_assets.fetch.client import without_password
from python_assets.fetch.pieces import Piece
from python_assets.fetch.settings import Settings
from python_assets.workspace.files import json_bytes, write_atomically
from python_assets.workspace.objects import file_sha256


@dataclass(frozen=True)
class Record:
    request: dict[str, Any]
    fetched_at: str
    sha256: str
    held: Held


@dataclass(frozen=True)
class Archive:
    folder: Path
    settings: Settings

    def path(self, piece: Piece) -> Path:
        return self.folder / piece.source.service / piece.file_name

    def keep(self, piece: Piece, body: bytes | None, held: Held) -> Record:
        """If the service only said that it has no data, nothing is kept."""
        record = Record(self._request(piece), timestamp_now(), hashlib.sha256(body or b"").hexdigest(), held)
        if body is not None:
            write_atomically(self.path(piece), body)
            write_atomically(self._record_path(piece), json_bytes(asdict(record)))
        return record

    def distrust(self, piece: Piece) -> None:
        """The answer stays to be looked at, but the next fetch asks again."""
        self._record_path(piece).unlink(missing_ok=True)

    def find(self, piece: Piece) -> Record | None:
        """The record of an intact answer to this very request."""
        try:
            record = Record(**json.loads(self._record_path(piece).read_bytes()))
            sha256 = file_sha256(self.path(piece))
        except (FileNotFoundError, ValueError, TypeError):
            return None
        return record if (record.sha256, record.request) == (sha256, self._request(piece)) else None

    def is_out_of_date(self, piece: Piece, record: Record) -> bool:
        reuse, fetched_at = self.settings.reuse, datetime.fromisoformat(record.fetched_at)
        was_recent = (fetched_at.date() - piece.end).days < reuse.recent_days
        age = datetime.fromisoformat(timestamp_now()) - fetched_at
        return was_recent and age >= timedelta(hours=reuse.recent_hours)

    def _request(self, piece: Piece) -> dict[str, Any]:
        request = piece.request(self.settings.addresses)
        return request | {"url": without_password(request["url"])}

    def _record_path(self, piece: Piece) -> Path:
        return self.folder / "requests" / piece.source.service / piece.file_name
