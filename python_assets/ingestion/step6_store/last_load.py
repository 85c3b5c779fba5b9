"""Remembering the last load, so that the same files need not be read again.

It is repeated from memory only if the files, the options, our code and every stored piece are what they were.
The note is kept in the workspace's `cache/`, and can be deleted.
"""

import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

import data_contracts
from python_assets import PACKAGE_ROOT
from python_assets.ingestion.common.typed_rows import Source
from python_assets.ingestion.report import IgnoredFile, LoadReport, TakenFile
from python_assets.ingestion.step1_find import FoundFile
from python_assets.ingestion.step5_check.consistency import FUEL_CLASSES
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.workspace import Workspace
from python_assets.workspace.files import write_atomically
from python_assets.workspace.inputs import Load, latest_load
from python_assets.workspace.objects import ORIGINAL, file_sha256


class LastLoad:
    def __init__(
        self, workspace: Workspace, files: Sequence[FoundFile], ignored: Sequence[IgnoredFile], pending: PendingLoad
    ) -> None:
        """Make it once the files are found and hashed, and before they are read."""
        self._workspace, self._pending, self._path = workspace, pending, workspace.root / "cache" / "last-load.json"
        # Not for a fetch, whose row filter depends on more than the files.
        self._applies = not (pending.options.row_filter or pending.log.problems) and all(file.sha256 for file in files)
        whereabouts = [(file.path.absolute(), file.synthetic) for file in files]
        self._request = repr((files, whereabouts, ignored, pending.options, pending.sources)) if self._applies else ""

    def repeated(self, stored: Load) -> LoadReport | None:
        """The report of loading the files again, or None if they must be read to know it."""
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):  # no note, or a damaged one
            note = json.loads(self._path.read_bytes())
            if self._applies and note["key"] == self._key(stored):
                report = LoadReport(**note["report"])
                if self._digest(report, stored, note["originals"]) == note["digest"]:  # else a stored file is damaged
                    files = [TakenFile(**file) for file in note["report"]["files"]]
                    ignored = [IgnoredFile(**file) for file in note["report"]["ignored"]]
                    return replace(report, files=files, ignored=ignored)
        return None

    def remember(self, before: Load, report: LoadReport) -> None:
        """`before` is the state that the rows were checked against."""
        if not self._applies or (report.changed and any(map(_depends_on_stored_rows, self._pending.sources))):
            return
        stored = latest_load(self._workspace)
        if not stored.number == report.number == before.number + bool(report.changed):  # another load came between
            return
        held: dict[str, list[str]] = {}
        for table, partition in self._pending.partitions():
            held.setdefault(table.name, []).append(partition)
        report = replace(report, changed={}, unchanged=held)
        originals = sorted({source.sha256 for source in self._pending.sources})
        with suppress(OSError):
            digest = self._digest(report, stored, originals)
            note = {"key": self._key(stored), "report": asdict(report), "originals": originals, "digest": digest}
            write_atomically(self._path, json.dumps(note).encode())

    def _key(self, stored: Load) -> str:
        return _sha256(self._request, _code_sha256(), repr(stored))

    def _digest(self, report: LoadReport, stored: Load, originals: Sequence[str]) -> str:
        """Of the load's pieces and originals as they are on disk."""
        objects = self._workspace.objects
        pieces = [stored.pieces[name][part] for name, parts in report.unchanged.items() for part in parts]
        paths = [*(objects.path(each.sha256) for each in pieces), *(objects.path(each, ORIGINAL) for each in originals)]
        return _sha256(*map(file_sha256, paths))


def _depends_on_stored_rows(source: Source) -> bool:
    """Such rows may come out otherwise the second time, as the first load changed what is stored."""
    extract = source.extract
    if extract is None:
        return False
    is_laid_over = extract.part_by is not None or extract.half or extract.one_signed
    return bool(source.named or is_laid_over or extract.includes_exports or extract.may_be_unfinished)


@cache
def _code_sha256() -> str:
    folders = [Path(data_contracts.__file__).parent, PACKAGE_ROOT / "python_assets" / "ingestion"]
    return _sha256(*map(file_sha256, [FUEL_CLASSES, *sorted(path for each in folders for path in each.rglob("*.py"))]))


def _sha256(*texts: str) -> str:
    return hashlib.sha256(json.dumps(texts).encode()).hexdigest()
