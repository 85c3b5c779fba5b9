"""The Parquet encoding of a stored piece."""

from collections.abc import Iterator

import pyarrow as pa

from python_assets.ingestion.common.typed_rows import LINE
from python_assets.workspace.objects import parquet_bytes

WRITE_BATCH_ROWS = 1 << 16


def piece_bytes(rows: pa.Table) -> bytes:
    """The same rows give the same bytes. Figures and lines seldom repeat, so they get no dictionary."""
    return parquet_bytes(
        rows,
        write_batch_size=WRITE_BATCH_ROWS,
        use_dictionary=[field.name for field in rows.schema if field.name != LINE and field.type != pa.float64()],
        column_encoding={LINE: "DELTA_BINARY_PACKED"},
        write_statistics=[name for name in ("date", "hour") if name in rows.column_names],
    )


def every_encoding(rows: pa.Table) -> Iterator[bytes]:
    """The current one, and that of workspace format 1. Only the encoding that gave a piece its hash can mend it."""
    yield piece_bytes(rows)
    yield parquet_bytes(rows)
