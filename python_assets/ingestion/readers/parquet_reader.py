"""Parquet files as raw columns."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from python_assets.ingestion import limits
from python_assets.ingestion.findings import UnreadableFile
from python_assets.ingestion.raw import RawBlock, RawTable

BLOCK_ROWS = 500_000
BLOCK_CELLS = 20_000_000


def read_parquet(file: BinaryIO) -> RawTable:
    with _refusing_damage():
        parquet = pq.ParquetFile(file)
        limits.check_count(parquet.metadata.num_rows, limits.FILE_ROWS, "rows")
        limits.check_count(parquet.metadata.num_columns, limits.COLUMNS, "columns")
        groups = [parquet.metadata.row_group(number) for number in range(parquet.num_row_groups)]
        limits.check_bytes(sum(group.total_byte_size for group in groups), limits.FILE_BYTES, "its unpacked size")
        packed = pq.ParquetFile(file, metadata=parquet.metadata, read_dictionary=_packed_text(parquet, groups))
        return RawTable(parquet.schema_arrow.names, _blocks(packed))


def _packed_text(parquet: pq.ParquetFile, groups: list[pq.RowGroupMetaData]) -> list[int]:
    """The columns to read as dictionaries, so that their size is known before they are unpacked."""
    return [
        place
        for place, column in enumerate(map(parquet.schema.column, range(parquet.metadata.num_columns)))
        if column.physical_type == "BYTE_ARRAY"
        and column.logical_type.type in ("STRING", "NONE")
        and not any("DELTA" in name for group in groups for name in group.column(place).encodings)  # Arrow cannot
    ]


def _blocks(parquet: pq.ParquetFile) -> Iterator[RawBlock]:
    first = 1
    with _refusing_damage():
        for batches in _batches_by_block(parquet):
            count = sum(map(len, batches))
            columns = [_unpacked(parts) for parts in zip(*(batch.columns for batch in batches), strict=True)]
            yield RawBlock(columns, pa.array(np.arange(first, first + count, dtype=np.int32)))
            first += count


def _batches_by_block(parquet: pq.ParquetFile) -> Iterator[list[pa.RecordBatch]]:
    """Arrow ends a batch with its row group, however small, and a file's first block must show how it is written."""
    block_rows = min(BLOCK_ROWS, BLOCK_CELLS // max(1, parquet.metadata.num_columns))
    batches, rows, text_bytes = [], 0, 0
    for batch in parquet.iter_batches(block_rows):
        batch.validate(full=True)  # the reader itself lets through text that is not UTF-8
        batches.append(batch)
        rows, text_bytes = rows + len(batch), text_bytes + sum(map(_packed_text_bytes, batch.columns))
        limits.check_bytes(text_bytes, limits.BLOCK_TEXT_BYTES, "the text in a block of its rows")
        if rows >= block_rows:
            yield batches
            batches, rows, text_bytes = [], 0, 0
    if batches:
        yield batches


def _packed_text_bytes(cells: pa.Array) -> int:
    if not pa.types.is_dictionary(cells.type):
        return 0
    return int(pc.sum(pc.binary_length(cells.dictionary).take(cells.indices), min_count=0).as_py())


def _unpacked(parts: Sequence[pa.Array]) -> pa.Array:
    return pa.concat_arrays([part.dictionary_decode() if pa.types.is_dictionary(part.type) else part for part in parts])


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (pa.ArrowException, OSError, ValueError) as error:
        raise UnreadableFile("the Parquet file is cut short or damaged. Copy or write it again.") from error
