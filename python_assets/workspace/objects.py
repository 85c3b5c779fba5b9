"""Immutable files named by the SHA-256 of their content."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from python_assets.errors import WorkspaceError
from python_assets.workspace.files import atomic_path, write_atomically

if TYPE_CHECKING:
    import pyarrow as pa

PARQUET, JSON, ORIGINAL = ".parquet", ".json", ".original"
COMPRESSED = ".zst"  # an original, compressed. Its name is still the hash of the file as it came
LEAST_COMPRESSED_BYTES = 1 << 16
CHUNK_BYTES = 1 << 20
SHA256 = re.compile("[0-9a-f]{64}")


def file_sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def content_of(path: Path) -> Iterator[bytes]:
    """An object's bytes in chunks, uncompressed."""
    import pyarrow as pa

    with path.open("rb") as file:
        stream = pa.CompressedInputStream(file, "zstd") if path.suffix == COMPRESSED else file
        while chunk := stream.read(CHUNK_BYTES):
            yield chunk


def parquet_bytes(rows: "pa.Table", compression: str = "zstd", **options: object) -> bytes:
    """The same rows in the same order give the same bytes, however they are chunked."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    sink = pa.BufferOutputStream()
    pq.write_table(rows.combine_chunks(), sink, compression=compression, store_schema=False, **options)
    return bytes(sink.getvalue())


def read_rows(path: Path, columns: list[str] | None = None) -> "pa.Table":
    import pyarrow.parquet as pq

    with pq.ParquetFile(path) as file:
        return file.read(columns, use_threads=False)


@dataclass(frozen=True)
class ObjectStore:
    folder: Path

    def path(self, sha256: str, suffix: str = PARQUET) -> Path:
        if not SHA256.fullmatch(sha256):
            raise WorkspaceError(f'A manifest in {self.folder.parent} is damaged: "{sha256}" is not a hash.')
        path = self.folder / sha256[:2] / f"{sha256}{suffix}"
        if suffix == ORIGINAL and not path.exists() and path.with_suffix(COMPRESSED).exists():
            return path.with_suffix(COMPRESSED)
        return path

    def is_intact(self, sha256: str, suffix: str = PARQUET) -> bool:
        path = self.path(sha256, suffix)
        if path.suffix != COMPRESSED:
            return path.is_file() and file_sha256(path) == sha256
        digest = hashlib.sha256()
        with suppress(OSError):  # which is how Arrow reports a damaged stream
            for chunk in content_of(path):
                digest.update(chunk)
        return digest.hexdigest() == sha256

    def verified_path(self, sha256: str, what: str, remedy: str, suffix: str = PARQUET) -> Path:
        path = self.path(sha256, suffix)
        if not self.is_intact(sha256, suffix):
            raise WorkspaceError(f"{what} is {'damaged' if path.exists() else 'missing'}: {path}. {remedy}")
        return path

    def put_bytes(self, content: bytes, suffix: str) -> str:
        """Stores the content, mending a damaged copy if there is one."""
        sha256 = hashlib.sha256(content).hexdigest()
        if not self.is_intact(sha256, suffix):
            write_atomically(self.path(sha256, suffix), content)
        return sha256

    def put_rows(self, rows: "pa.Table") -> str:
        return self.put_bytes(parquet_bytes(rows), PARQUET)

    def put_original(self, source: Path, sha256: str) -> None:
        """Keeps a loaded file, compressed unless it is small. `sha256` is the hash it had when it was read."""
        import pyarrow as pa

        if self.is_intact(sha256, ORIGINAL):
            return
        target, digest, zstd = self.path(sha256, ORIGINAL), hashlib.sha256(), pa.Codec("zstd", 1)
        if not target.exists() and source.stat().st_size >= LEAST_COMPRESSED_BYTES:
            target = target.with_suffix(COMPRESSED)
        with atomic_path(target) as partial, source.open("rb") as original, partial.open("wb") as copy:
            while chunk := original.read(CHUNK_BYTES):
                digest.update(chunk)
                copy.write(zstd.compress(chunk) if target.suffix == COMPRESSED else chunk)
            if digest.hexdigest() != sha256:
                raise WorkspaceError(f"{source} changed while it was being loaded. Load it again once it is written.")
            copy.flush()
            os.fsync(copy.fileno())
