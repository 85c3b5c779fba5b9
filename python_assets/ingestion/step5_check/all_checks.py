"""Completing and checking every row of a load, a few months at a time."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa

from data_contracts import TABLES, Table
from python_assets.ingestion.step5_check import paired_figures
from python_assets.ingestion.step5_check.api_demand import corrected
from python_assets.ingestion.step5_check.consistency import check_incoming, warn_of_unknown_versions
from python_assets.ingestion.step5_check.magnitudes import (
    Size,
    StoredRows,
    check_totals,
    sizes_in,
    warn_of_unusual_values,
)
from python_assets.ingestion.step5_check.names_to_codes import check_supplied, report_unknown_names, with_codes
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.ingestion.step5_check.repeats import merge_repeats, without_yielding
from python_assets.ingestion.step5_check.validation import log_outcome, run_suite
from python_assets.ingestion.step5_check.validity_periods import reconciled
from python_assets.progress import Progress
from python_assets.workspace.inputs import WHOLE

# A suite's run has a fixed cost, so months are checked together until they hold this many rows.
ROWS_PER_VALIDATION = 1_500_000

Sizes = dict[tuple[str, str], list[Size]]  # by table and partition


def check_rows(pending: PendingLoad, stored: StoredRows, progress: Progress) -> None:
    """Logs every problem, and leaves each partition in stored order. A suite runs while the next batch is prepared."""
    if any(source.named for source in pending.sources):
        _fill_directory(pending, stored("plants", WHOLE))
    sizes: Sizes = {}
    batches = ((table, batch) for table in pending.rows.tables for batch in _batches(table, pending, stored, sizes))
    upcoming = next(batches, None)
    with ThreadPoolExecutor(max_workers=1) as thread:
        while upcoming:
            table, batch = upcoming
            progress(f"Checking {table.name}")
            rows = pa.concat_tables(batch.values())
            running = thread.submit(run_suite, table, rows)
            upcoming = next(batches, None)
            outcome = log_outcome(table, rows, running.result(), pending.sources, pending.log)
            pending.outcomes.update({(table.name, partition): outcome for partition in batch})
    pending.rows.wait_for_writer()  # a full temporary folder must show before anything is stored
    report_unknown_names(pending.directory, pending.mapping, pending.options.mapping_folder, pending.log)
    warn_of_unknown_versions(pending.versions, pending.log)
    check_totals(sizes, stored, pending.options.accept_magnitudes, pending.log)


def _fill_directory(pending: PendingLoad, stored_plants: pa.Table | None) -> None:
    plants = TABLES["plants"]
    for rows in (stored_plants, pending.rows.read(plants, WHOLE) if plants in pending.rows.tables else None):
        if rows is not None:
            pending.directory.add("plant", zip(rows["name"].to_pylist(), rows["plant"].to_pylist(), strict=True))
    for entry in pending.mapping.entries:
        pending.directory.add(entry.column.rpartition(".")[2], [(None, entry.new)])


def _batches(table: Table, pending: PendingLoad, stored: StoredRows, sizes: Sizes) -> Iterator[dict[str, pa.Table]]:
    """Rows by partition, merged and put through the checks that span rows. Adds to `sizes`."""
    partitions, sources, log = pending.rows.partitions(table), pending.sources, pending.log
    waiting: dict[str, pa.Table] = {}
    for partition in partitions:
        as_read = pending.rows.read(table, partition)
        rows = with_codes(table, as_read, sources, pending.directory)
        rows = reconciled(table, rows, sources, log)
        rows = without_yielding(table, check_supplied(table, rows, sources, log), sources, log)
        rows = corrected(table, partition, rows, pending, stored)
        parts = [merge_repeats(table, part, sources, log) for part in paired_figures.apart(table, rows, sources)]
        for part in parts:
            check_incoming(table, part, sources, log)
        rows = pa.concat_tables(parts) if parts[1:] else parts[0]
        if rows is not as_read:
            pending.rows.replace(table, partition, rows)
        if table.period_column:
            pending.versions.update(rows["version"].drop_null().unique().to_pylist())
        warn_of_unusual_values(table, rows, sources, log)
        if own := sizes_in(table, rows, sources):
            sizes[table.name, partition] = own
        waiting[partition] = paired_figures.with_zeros(table, rows, sources)
        if partition == partitions[-1] or sum(map(len, waiting.values())) >= ROWS_PER_VALIDATION:
            yield waiting
            waiting = {}
