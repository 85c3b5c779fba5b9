"""Loading files and folders: all of them, or nothing."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from data_contracts import TABLES, Table
from data_contracts.mapping import MAPPING
from python_assets.ingestion.common.rows import LINE, Source
from python_assets.ingestion.common.words import fold
from python_assets.ingestion.one_file import take_file
from python_assets.ingestion.one_table import read_table_file
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.report import IgnoredFile, LoadReport, TakenFile
from python_assets.ingestion.step1_find import find_files
from python_assets.ingestion.step2_read.opening import FORMATS
from python_assets.ingestion.step4_type.mapping import Entry, Mapping, entries_of
from python_assets.ingestion.step4_type.rows_on_disk import open_rows_on_disk
from python_assets.ingestion.step4_type.style import check_hour_numbering, recall_assumptions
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
from python_assets.ingestion.step5_check.periods import reconciled
from python_assets.ingestion.step5_check.repeats import merge_repeats
from python_assets.ingestion.step5_check.validation import log_outcome, run_suite, start_importing
from python_assets.ingestion.step6_store.replacing import without_yielding
from python_assets.ingestion.step6_store.writing import check_against_stored, read_piece, store_load
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import WHOLE, latest_load
from python_assets.workspace.objects import file_sha256

__all__ = ["LoadOptions", "LoadReport", "load_paths"]

# A suite's run has a fixed cost, so months are checked together until they hold this many rows.
ROWS_PER_VALIDATION = 500_000

UNMATCHED = "matched nothing."

Sizes = dict[tuple[str, str], list[Size]]  # by table and partition


def load_paths(
    workspace: Workspace, paths: Sequence[Path], options: LoadOptions, progress: Progress = no_progress
) -> LoadReport:
    """Raises one InputError that names every problem, before anything is written to the workspace."""
    previous = latest_load(workspace)

    def stored(name: str, partition: str) -> pa.Table | None:
        piece = previous.pieces.get(name, {}).get(partition)
        return read_piece(workspace, TABLES[name], piece) if piece else None

    with open_rows_on_disk() as on_disk:
        pending = PendingLoad(on_disk, options, mapping=read_mapping(options))
        if path := options.mapping:  # kept, for audits
            pending.sources.append(Source(str(path), path.name, file_sha256(path), MAPPING.name, path))
        taken, ignored = _read(paths, pending, progress)
        if any(source.named for source in pending.sources):
            _fill_directory(pending, stored("plants", WHOLE))
        sizes: Sizes = {}
        for table in on_disk.tables:
            progress(f"Checking {table.name}")
            sizes |= _check(table, pending, stored)
        report_unknown_names(pending.directory, pending.mapping, options.mapping_folder, pending.log)
        warn_of_unknown_versions(pending.versions, pending.log)
        check_totals(sizes, stored, options.accept_magnitudes, pending.log)
        if pending.log.problems:
            recall_assumptions(pending.styles, pending.log)
            check_against_stored(workspace, previous, pending)  # to name these problems too
            pending.log.refuse_if_problems()
        if not on_disk.tables:
            return LoadReport(previous.number, {}, {}, taken, ignored, list(pending.log.warnings))
        return replace(
            store_load(workspace, pending, progress), files=taken, ignored=ignored, unfinished=pending.unfinished
        )


def read_mapping(options: LoadOptions) -> Mapping:
    entries = []
    if path := options.mapping:
        for row in read_table_file(path, MAPPING, LoadOptions(encoding=options.encoding)).to_pylist():
            entries.append(Entry(row["column"].lower(), row["from"] or "", row["to"], f"{path}, row {row[LINE]}"))
    return Mapping([*entries, *entries_of(options.maps)])


def _read(paths: Sequence[Path], pending: PendingLoad, progress: Progress) -> tuple[list[TakenFile], list[IgnoredFile]]:
    files, ignored = find_files(paths, pending.log)
    taken = []
    importing = start_importing() if files else None
    try:
        for file in files:
            progress(f"Reading {file.path}")
            for outcome in take_file(file, pending):
                if isinstance(outcome, IgnoredFile):
                    ignored.append(outcome)
                else:
                    taken.append(outcome)
    finally:
        if importing:
            importing.join()
    check_hour_numbering(pending.styles, pending.log)
    for entry in set(entries_of(pending.options.maps)) - pending.mapping.used:
        pending.log.warnings.add("", f"{entry.place} {UNMATCHED}")
    for text in pending.options.columns:
        if fold(text.rpartition("=")[0]) not in pending.headers:
            pending.log.warnings.add("", f"--column {text} {UNMATCHED}")
    if taken and not pending.options.sieve and all(file.table == MAPPING.name for file in taken):
        text = "a list of agents only gives codes to the agents of a plant registry. Load the two together."
        pending.log.problems.add(taken[0].path, text)
    if taken and (table := pending.options.table) and table not in {file.table for file in taken}:
        pending.log.warnings.add("", f"--table {table} matched nothing: a file named after a table is that table.")
    if not taken and not pending.log.problems and not any(passed.recognised for passed in ignored):
        for passed in ignored:
            pending.log.problems.add(passed.path, f"{passed.reason}.")
        where = ", ".join(map(str, paths)) or "an empty list of paths"
        pending.log.problems.add("", f"There is no input table in {where}. Give {FORMATS}.")
    return taken, ignored


def _fill_directory(pending: PendingLoad, stored_plants: pa.Table | None) -> None:
    plants = TABLES["plants"]
    for rows in (stored_plants, pending.rows.read(plants, WHOLE) if plants in pending.rows.tables else None):
        if rows is not None:
            pending.directory.add("plant", zip(rows["name"].to_pylist(), rows["plant"].to_pylist(), strict=True))
    for entry in pending.mapping.entries:
        pending.directory.add(entry.column.rpartition(".")[2], [(None, entry.new)])


def _check(table: Table, pending: PendingLoad, stored: StoredRows) -> Sizes:
    """The suite runs on one batch of partitions while the next is made ready."""
    sizes: Sizes = {}
    batches = _ready_batches(table, pending, stored, sizes)
    batch = next(batches, None)
    with ThreadPoolExecutor(max_workers=1) as thread:
        while batch:
            partitions, rows = list(batch), pa.concat_tables(batch.values())
            running = thread.submit(run_suite, table, rows)
            batch = next(batches, None)
            outcome = log_outcome(table, rows, running.result(), pending.sources, pending.log)
            pending.outcomes.update({(table.name, partition): outcome for partition in partitions})
    return sizes


def _ready_batches(
    table: Table, pending: PendingLoad, stored: StoredRows, sizes: Sizes
) -> Iterator[dict[str, pa.Table]]:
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
