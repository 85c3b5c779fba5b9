"""Parquet files as raw columns."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import UnreadableFile
from python_assets.ingestion.step2_read.raw_cells import RawBlock, RawTable

BLOCK_ROWS = 500_000
BLOCK_CELLS = 20_000_000


def read_parquet(path: Path) -> list[RawTable]:
    file = path.open("rb")  # Arrow cannot open a name that is not UTF-8. The file closes when its blocks are dropped
    with _refusing_damage():
        parquet = pq.ParquetFile(file)
        limits.check_count(parquet.metadata.num_rows, limits.FILE_ROWS, "rows")
        limits.check_count(parquet.metadata.num_columns, limits.COLUMNS, "columns")
        return [RawTable(parquet.schema_arrow.names, _blocks(parquet))]


def _blocks(parquet: pq.ParquetFile) -> Iterator[RawBlock]:
    first = 1
    with _refusing_damage():
        for batches in _batches_by_block(parquet):
            count = sum(map(len, batches))
            limits.check_count(first + count, limits.FILE_ROWS, "rows")
            columns = [_joined(parts) for parts in zip(*(batch.columns for batch in batches), strict=True)]
            yield RawBlock(columns, pa.array(np.arange(first, first + count, dtype=np.int32)))
            first += count


def _batches_by_block(parquet: pq.ParquetFile) -> Iterator[list[pa.RecordBatch]]:
    """Joins small row groups, as the first block must be large enough to show how dates and numbers are written."""
    block_rows = min(BLOCK_ROWS, BLOCK_CELLS // max(1, parquet.metadata.num_columns))
    batches, rows = [], 0
    for batch in parquet.iter_batches(block_rows):
        batch.validate(full=True)  # the reader itself lets through text that is not UTF-8
        batches.append(batch)
        rows += len(batch)
        if rows >= block_rows:
            yield batches
            batches, rows = [], 0
    if batches:
        yield batches


def _joined(parts: Sequence[pa.Array]) -> pa.Array:
    """Dictionaries are unpacked here, where memory is watched."""
    return pa.concat_arrays([part.dictionary_decode() if pa.types.is_dictionary(part.type) else part for part in parts])


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise
    except pa.ArrowNotImplementedError as error:
        raise UnreadableFile("our library cannot decode this Parquet file. Write it as CSV instead.") from error
    except (pa.ArrowException, OSError, ValueError) as error:
        raise UnreadableFile("the Parquet file is cut short or damaged. Copy or write it again.") from error


def check_within_limits(paths: Sequence[Path], size: int) -> list[RawTable]:
    """Decodes tables that came together in `size` bytes, only to see that they stay within one file's limits."""
    decoded_bytes = 0
    for path in paths:
        rows = 0
        for block in read_parquet(path)[0].blocks:
            rows, decoded_bytes = rows + len(block.lines), decoded_bytes + block.size_bytes
            limits.check_rows_together(rows, size)
            limits.check_decoded(decoded_bytes, size)
    return []
