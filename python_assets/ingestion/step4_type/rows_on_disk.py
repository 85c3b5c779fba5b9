"""Rows set aside in a temporary file by table and partition, so that memory holds about a month at a time."""

import os
import tempfile
import threading
from collections import Counter, deque
from collections.abc import Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import IO

import pyarrow as pa

from data_contracts import TABLES, Table
from python_assets.errors import InputError, WorkspaceError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import NOTHING_LOADED
from python_assets.ingestion.common.row_matching import UNDATED, split_by_month
from python_assets.workspace.inputs import WHOLE

MOST_UNWRITTEN_PARTS = 4  # each stays in memory until it is written

Extent = tuple[int, int]  # where a part starts in the file, and its size, in bytes


class RowsOnDisk:
    def __init__(self, file: IO[bytes], writer: Executor) -> None:
        self._file, self._writer = file, writer
        self._file_in_use = threading.Lock()
        self._extents: dict[str, dict[str, list[Future[Extent]]]] = {}
        self._unwritten: deque[Future[Extent]] = deque()
        self._counts, self._bytes = Counter[tuple[str, str]](), Counter[tuple[str, str]]()

    def add(self, table: Table, rows: pa.Table) -> dict[str, int]:
        """Files the rows under their partitions, and returns how many each month has."""
        if not table.period_column:
            self.append(table, WHOLE, rows)
            return {}
        months = {}
        for month, part in split_by_month(rows, table.period_column):
            self.append(table, month if table.stored_by_month else WHOLE, part)
            months[month] = len(part)
        months.pop(UNDATED, None)
        return months

    def append(self, table: Table, partition: str, rows: pa.Table) -> None:
        """Another thread writes the rows, while the caller goes on."""
        self._count(table, partition, rows)
        self.wait_for_writer(MOST_UNWRITTEN_PARTS)
        self._unwritten.append(extent := self._writer.submit(self._write, rows))
        self._extents.setdefault(table.name, {}).setdefault(partition, []).append(extent)

    def wait_for_writer(self, parts_left: int = 0) -> None:
        while len(self._unwritten) > parts_left:
            self._unwritten.popleft().result()

    def _write(self, rows: pa.Table) -> Extent:
        sink = pa.BufferOutputStream()
        with pa.ipc.new_stream(
            sink, rows.schema, options=pa.ipc.IpcWriteOptions(compression="lz4", use_threads=False)
        ) as writer:
            writer.write_table(rows)
        try:
            with self._file_in_use:
                extent = self._file.seek(0, os.SEEK_END), self._file.write(sink.getvalue())
                self._file.flush()
        except OSError as error:
            raise WorkspaceError(
                f"{tempfile.gettempdir()} cannot be written ({error.strerror}). Free some space, or set TMPDIR.",
                NOTHING_LOADED,
            ) from error
        return extent

    def _count(self, table: Table, partition: str, rows: pa.Table) -> None:
        self._counts[table.name, partition] += len(rows)
        self._bytes[table.name, partition] += rows.nbytes
        most_rows = limits.PERIOD_ROWS if table.one_period_per else limits.MONTH_ROWS
        if self._counts[table.name, partition] > most_rows:
            limit = f"{most_rows:,} rows"
        elif self._bytes[table.name, partition] > limits.HELD_BYTES:
            limit = f"{limits.HELD_BYTES // limits.MIB:,} MiB"
        elif len(self._extents.get(table.name, ())) > limits.MONTHS:
            limit, partition = f"{limits.MONTHS:,} months", WHOLE
        else:
            return
        where = table.name if partition in (WHOLE, UNDATED) else f"{table.name} of {partition}"
        cause = f"This load has more than the limit of {limit} for {where}."
        raise InputError(f"{cause} Check the files for repeated rows and wrong dates.", NOTHING_LOADED)

    def replace(self, table: Table, partition: str, rows: pa.Table) -> None:
        self._extents[table.name][partition].clear()
        self._counts[table.name, partition] = self._bytes[table.name, partition] = 0
        self.append(table, partition, rows)

    def read(self, table: Table, partition: str) -> pa.Table:
        parts = []
        for extent in self._extents[table.name][partition]:
            start, size = extent.result()
            with self._file_in_use:
                self._file.seek(start)
                packed = self._file.read(size)
            parts.append(pa.ipc.open_stream(packed, options=pa.ipc.IpcReadOptions(use_threads=False)).read_all())
        return pa.concat_tables(parts)

    @property
    def tables(self) -> list[Table]:
        return [table for name, table in TABLES.items() if name in self._extents]

    def partitions(self, table: Table) -> list[str]:
        return sorted(self._extents[table.name])


@contextmanager
def open_rows_on_disk() -> Iterator[RowsOnDisk]:
    with tempfile.TemporaryFile(prefix="cxc-load-") as file, ThreadPoolExecutor(max_workers=1) as writer:
        yield RowsOnDisk(file, writer)
