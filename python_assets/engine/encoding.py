"""A result table as Parquet. The same rows give the same bytes."""

from functools import lru_cache

import pyarrow as pa
import pyarrow.parquet as pq

LEAST_COMPRESSED_ROWS = 50  # for fewer, setting up each column's compressor costs more than it saves


def result_bytes(rows: pa.Table) -> bytes:
    return _encoded(rows) if rows.num_rows else _empty(rows.schema)


@lru_cache(maxsize=512)
def _empty(schema: pa.Schema) -> bytes:
    """Over a third of a month's tables are empty, as they belong to another regime or to critical hours."""
    return _encoded(pa.Table.from_batches([], schema))


def _encoded(rows: pa.Table) -> bytes:
    """Results are small and are read whole, so dictionaries and statistics would only add time and bytes."""
    sink = pa.BufferOutputStream()
    pq.write_table(
        rows.combine_chunks(),
        sink,
        compression="zstd" if rows.num_rows >= LEAST_COMPRESSED_ROWS else "none",
        use_dictionary=False,
        write_statistics=False,
        store_schema=False,
    )
    return bytes(sink.getvalue())
