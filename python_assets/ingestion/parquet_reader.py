"""Parquet files as raw columns."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from python_assets.ingestion import limits
from python_assets.ingestion.findings import UnreadableFile
from python_assets.ingestion.raw import RawBlock, RawTable

BLOCK_ROWS = 500_000


def read_parquet(file: BinaryIO) -> RawTable:
    with _refusing_damage():
        parquet = pq.ParquetFile(file)
        limits.check_count(parquet.metadata.num_rows, limits.FILE_ROWS, "rows")
        groups = map(parquet.metadata.row_group, range(parquet.num_row_groups))
        limits.check_bytes(sum(group.total_byte_size for group in groups), limits.FILE_BYTES, "its unpacked size")
        return RawTable(parquet.schema_arrow.names, _blocks(parquet))


def _blocks(parquet: pq.ParquetFile) -> Iterator[RawBlock]:
    first = 1
    with _refusing_damage():
        for batch in parquet.iter_batches(BLOCK_ROWS):
            batch.validate(full=True)  # the reader itself lets through text that is not UTF-8
            yield RawBlock(batch.columns, pa.array(np.arange(first, first + len(batch), dtype=np.int32)))
            first += len(batch)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError) as error:
        raise UnreadableFile("the Parquet file is cut short or damaged. Copy or write it again.") from error
