"""The raw answers, kept as they came, each with a record of its request."""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from python_assets.clock import timestamp_now
from python_assets.fetch.answer_checks import DaysHeld
from python_assets.fetch.client import without_password
from python_assets.fetch.queries import Query
from python_assets.fetch.settings import Settings
from python_assets.workspace.files import json_bytes, write_atomically
from python_assets.workspace.objects import file_sha256


@dataclass(frozen=True)
class Record:
    request: dict[str, Any]
    fetched_at: str
    sha256: str
    held: DaysHeld


@dataclass(frozen=True)
class Archive:
    folder: Path
    settings: Settings

    def path(self, query: Query) -> Path:
        return self.folder / query.source.service / query.file_name

    def keep(self, query: Query, body: bytes | None, held: DaysHeld) -> Record:
        """If the service only said that it has no data, nothing is kept."""
        record = Record(self._request(query), timestamp_now(), hashlib.sha256(body or b"").hexdigest(), held)
        if body is not None:
            write_atomically(self.path(query), body)
            write_atomically(self._record_path(query), json_bytes(asdict(record)))
        return record

    def distrust(self, query: Query) -> None:
        """Makes the next fetch ask again. The answer stays on disk, so that the user can inspect it."""
        self._record_path(query).unlink(missing_ok=True)

    def find(self, query: Query) -> Record | None:
        """The record of a kept answer, if it is intact and came from the same request."""
        try:
            record = Record(**json.loads(self._record_path(query).read_bytes()))
            sha256 = file_sha256(self.path(query))
        except (FileNotFoundError, ValueError, TypeError):
            return None
        return record if (record.sha256, record.request) == (sha256, self._request(query)) else None

    def is_out_of_date(self, query: Query, record: Record) -> bool:
        """An answer fetched soon after its days expires, because XM is then still issuing versions of them."""
        reuse, fetched_at = self.settings.reuse, datetime.fromisoformat(record.fetched_at)
        was_recent = (fetched_at.date() - query.end).days < reuse.recent_days
        age = datetime.fromisoformat(timestamp_now()) - fetched_at
        return was_recent and age >= timedelta(hours=reuse.recent_hours)

    def _request(self, query: Query) -> dict[str, Any]:
        request = query.request(self.settings.addresses)
        return request | {"url": without_password(request["url"])}

    def _record_path(self, query: Query) -> Path:
        return self.folder / "requests" / query.source.service / query.file_name
