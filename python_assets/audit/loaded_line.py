"""One line of a loaded file, from the copy that the workspace keeps."""

import gzip
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import pyarrow.compute as pc

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import Log, UnreadableFile
from python_assets.ingestion.step2_read.encodings import as_utf8, utf8_chunks, whole_lines
from python_assets.ingestion.step2_read.opening import GZIP_START, PARQUET_START, XLS_START, ZIP_START, open_raw
from python_assets.ingestion.step2_read.raw_cells import as_text
from python_assets.ingestion.step3_recognise.recognition import any_header_score
from python_assets.workspace import Workspace
from python_assets.workspace.objects import CHUNK_BYTES, COMPRESSED, ORIGINAL, content_of


@dataclass(frozen=True)
class LoadedLine:
    cells: list[tuple[str, str]]  # under the file's own headers, before any was interpreted
    text: str | None  # the line itself, if the file is delimited text


def loaded_line(workspace: Workspace, file: str, sha256: str, line: int) -> LoadedLine | None:
    """None if the copy is unreadable or none is kept, as for a DataFrame. An altered copy is an error."""
    if not (sha256 and workspace.objects.path(sha256, ORIGINAL).exists()):
        return None
    stored = workspace.objects.verified_path(sha256, f"The copy of {file}", "Load the file again.", ORIGINAL)
    try:
        with _as_it_came(stored) as path, open_raw(path, any_header_score(), None, Log()) as tables:
            for table in (table for table in tables if not table.has_siblings or file.endswith(f" [{table.sheet}]")):
                for block in table.blocks:
                    if (at := pc.index(block.lines, line).as_py()) >= 0:
                        cells = [as_text(column.slice(at, 1))[0].as_py() or "" for column in block.columns]
                        return LoadedLine(list(zip(table.headers, cells, strict=False)), _text_of(path, line))
    except UnreadableFile:
        pass
    return None


@contextmanager
def _as_it_came(stored: Path) -> Iterator[Path]:
    """The readers take a file, so a compressed copy is unpacked outside the workspace while it is read."""
    if stored.suffix != COMPRESSED:
        yield stored
        return
    with tempfile.TemporaryDirectory(prefix="cxc-", ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "original"
        with path.open("wb") as file:
            for chunk in content_of(stored):
                file.write(chunk)
                limits.check_bytes(file.tell(), limits.FILE_BYTES, "the file")
        yield path


def _text_of(path: Path, line: int) -> str | None:
    with path.open("rb") as file:
        start = file.read(4)
    if start in (PARQUET_START, ZIP_START, XLS_START):
        return None
    with gzip.open(path) if start.startswith(GZIP_START) else path.open("rb") as file:
        chunks = utf8_chunks(iter(lambda: file.read(CHUNK_BYTES), b""), None)
        first = next(chunks, b"")
        if first.lstrip(b"\xef\xbb\xbf \t\r\n")[:1] in (b"{", b"["):  # in JSON, a line is a record's number
            return None
        blocks = whole_lines(chain([first], chunks))
        text = next(islice((text for block in blocks for text in block.splitlines()), line - 1, None), None)
    return None if text is None else as_utf8(text, lambda: None).decode()
