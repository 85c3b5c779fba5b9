"""The files that a load's paths stand for."""

import os
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from data_contracts import TABLES
from python_assets.ingestion.common.problems import Log, cannot_read
from python_assets.ingestion.report import IgnoredFile
from python_assets.ingestion.step2_read.opening import FORMATS
from python_assets.ingestion.step3_recognise.own_tables import table_named
from python_assets.synthetic import INPUT_SUFFIX, SYNTHETIC_MARKER, is_marked
from python_assets.workspace.folder import MARKER as WORKSPACE_MARKER
from python_assets.workspace.objects import file_sha256


@dataclass(frozen=True)
class FoundFile:
    path: Path
    asked_for: bool  # the user named it, so it is an error if it gives no rows
    sha256: str = ""  # taken before it is read, so that storing notices a file that changed meanwhile

    @property
    def must_fit(self) -> bool:
        """Whether it is an error for it to hold no table."""
        return self.asked_for or table_named(self.path.name.partition(".")[0], TABLES.values()) is not None

    @property
    def synthetic(self) -> bool:
        return is_marked(self.path.parent)


def find_files(paths: Sequence[Path], log: Log) -> tuple[list[FoundFile], list[IgnoredFile]]:
    found: dict[str, FoundFile] = {}
    ignored: list[IgnoredFile] = []
    for path in paths:
        try:
            for item in _files_at(path, log):
                if isinstance(item, IgnoredFile):
                    ignored.append(item)
                elif item.asked_for or os.path.realpath(item.path) not in found:
                    found[os.path.realpath(item.path)] = item
        except OSError as error:
            log.problems.add(str(path), cannot_read(error))
    return list(found.values()), ignored


def with_hashes(files: Sequence[FoundFile]) -> list[FoundFile]:
    """A file that cannot be opened gets no hash, and is reported when it is read."""

    def hashed(file: FoundFile) -> FoundFile:
        with suppress(OSError):
            return replace(file, sha256=file_sha256(file.path))
        return file

    with ThreadPoolExecutor(4) as threads:
        return list(threads.map(hashed, files))


def _files_at(path: Path, log: Log) -> Iterator[FoundFile | IgnoredFile]:
    if path.is_dir():
        yield from _walk(path, log, frozenset())
    elif path.name == SYNTHETIC_MARKER:  # as in `cxc load sample/*`
        return
    elif path.is_file():
        yield FoundFile(path, asked_for=True)
    elif path.exists():
        log.problems.add(str(path), "it is not an ordinary file. Save its content to a file, and load that.")
    else:
        log.problems.add(str(path), "there is no such file or folder. Check the path.")


def _walk(folder: Path, log: Log, above: frozenset[Path]) -> Iterator[FoundFile | IgnoredFile]:
    if folder.resolve() in above:  # a link back up the tree
        return
    if (folder / WORKSPACE_MARKER).is_file():
        yield IgnoredFile(str(folder), "it is a workspace")
        return
    for path in sorted(folder.iterdir()):
        if path.name == SYNTHETIC_MARKER:
            continue
        if path.name.startswith((".", "~$")):
            yield IgnoredFile(str(path), "it is hidden or temporary")
        elif path.is_dir():
            try:
                yield from _walk(path, log, above | {folder.resolve()})
            except OSError as error:
                log.problems.add(str(path), cannot_read(error))
        elif not INPUT_SUFFIX.search(path.name):
            yield IgnoredFile(str(path), f"it is not {FORMATS}")
        elif path.is_file():
            yield FoundFile(path, asked_for=False)
        else:
            log.problems.add(str(path), "it is a broken link, or not an ordinary file. Mend or remove it.")
