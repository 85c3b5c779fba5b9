"""Choosing a file's reader by its content."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from python_assets.ingestion.csv_reader import read_csv
from python_assets.ingestion.findings import Log, UnreadableFile
from python_assets.ingestion.parquet_reader import read_parquet
from python_assets.ingestion.raw import RawTable

FORMATS = "CSV, gzipped CSV or Parquet"
SUFFIXES = (".csv", ".csv.gz", ".parquet")
PARQUET_START, GZIP_START = b"PAR1", b"\x1f\x8b"
WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def has_known_suffix(path: Path) -> bool:
    return path.name.lower().endswith(SUFFIXES)


@contextmanager
def open_raw(path: Path, log: Log) -> Iterator[RawTable]:
    with path.open("rb") as file:
        start = file.read(4)
        file.seek(0)
        if start == PARQUET_START:
            yield read_parquet(file)
        elif start in WORKBOOK_STARTS:
            raise UnreadableFile(f"it is a workbook or a zip archive. Save each table as {FORMATS}.")
        elif start.startswith(GZIP_START):
            try:
                with gzip.GzipFile(fileobj=file) as unpacked:
                    yield read_csv(unpacked, str(path), log)
            except (EOFError, zlib.error, gzip.BadGzipFile) as error:
                raise UnreadableFile("the gzip file is cut short or damaged. Copy or download it again.") from error
        else:
            yield read_csv(file, str(path), log)
