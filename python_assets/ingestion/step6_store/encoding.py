"""The Parquet encoding of a stored piece."""

from collections.abc import Iterator

import pyarrow as pa
import pyarrow.parquet as pq

from python_assets.ingestion.common.rows import LINE

WRITE_BATCH_ROWS = 1 << 16


def piece_bytes(rows: pa.Table) -> bytes:
    """The same rows give the same bytes. Figures and lines seldom repeat, so they get no dictionary."""
    return _written(
        rows.combine_chunks(),
        write_batch_size=WRITE_BATCH_ROWS,
        use_dictionary=[field.name for field in rows.schema if field.name != LINE and field.type != pa.float64()],
        column_encoding={LINE: "DELTA_BINARY_PACKED"},
        write_statistics=[name for name in ("date", "hour") if name in rows.column_names],
    )


def every_encoding(rows: pa.Table) -> Iterator[bytes]:
    """Today's, and that of release 0.1. A damaged piece can be mended only in the encoding that gave its hash."""
    yield piece_bytes(rows)
    yield _written(rows.combine_chunks())


def _written(rows: pa.Table, **options: object) -> bytes:
    sink = pa.BufferOutputStream()
    pq.write_table(rows, sink, compression="zstd", store_schema=False, **options)
    return bytes(sink.getvalue())
