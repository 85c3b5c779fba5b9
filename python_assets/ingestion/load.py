"""Loading files and folders: all of them, or nothing."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from data_contracts import TABLES, Table
from data_contracts.mapping import MAPPING
from python_assets.ingestion import halves
from python_assets.ingestion.checking.consistency import check_incoming
from python_assets.ingestion.checking.magnitudes import Size, StoredRows, check_totals, sizes_in, warn_of_unusual_values
from python_assets.ingestion.checking.repeats import merge_repeats
from python_assets.ingestion.checking.validation import log_outcome, run_suite, start_importing
from python_assets.ingestion.combining import without_yielding
from python_assets.ingestion.completing import check_supplied, with_codes
from python_assets.ingestion.corrections import corrected
from python_assets.ingestion.discovery import find_files
from python_assets.ingestion.intake import take_file
from python_assets.ingestion.interpreting.mapping import Entry, Mapping, entries_of
from python_assets.ingestion.interpreting.style import check_hour_numbering, recall_assumptions
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.periods import reconciled
from python_assets.ingestion.readers.reading import FORMATS
from python_assets.ingestion.report import IgnoredFile, LoadReport, TakenFile
from python_assets.ingestion.rows import LINE, Source
from python_assets.ingestion.single import read_table_file
from python_assets.ingestion.spool import open_spool
from python_assets.ingestion.staging import Staged
from python_assets.ingestion.store import check_against_stored, read_piece, store_staged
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

    with open_spool() as spool:
        staged = Staged(spool, options, mapping=read_mapping(options))
        if path := options.mapping:  # kept, for audits
            staged.sources.append(Source(str(path), path.name, file_sha256(path), MAPPING.name, path))
        taken, ignored = _read(paths, staged, progress)
        if any(source.named for source in staged.sources):
            _fill_directory(staged, stored("plants", WHOLE))
        sizes: Sizes = {}
        for table in spool.tables:
            progress(f"Checking {table.name}")
            sizes |= _check(table, staged, stored)
        check_totals(sizes, stored, options.accept_magnitudes, staged.log)
        if staged.log.problems:
            recall_assumptions(staged.styles, staged.log)
            check_against_stored(workspace, previous, staged)  # to name these problems too
            staged.log.refuse_if_problems()
        if not spool.tables:
            return LoadReport(previous.number, {}, {}, taken, ignored, list(staged.log.warnings))
        return replace(
            store_staged(workspace, staged, progress), files=taken, ignored=ignored, unfinished=staged.unfinished
        )


def read_mapping(options: LoadOptions) -> Mapping:
    entries = []
    if path := options.mapping:
        for row in read_table_file(path, MAPPING, LoadOptions(encoding=options.encoding)).to_pylist():
            entries.append(Entry(row["column"].lower(), row["from"] or "", row["to"], f"{path}, row {row[LINE]}"))
    return Mapping([*entries, *entries_of(options.maps)])


def _read(paths: Sequence[Path], staged: Staged, progress: Progress) -> tuple[list[TakenFile], list[IgnoredFile]]:
    files, ignored = find_files(paths, staged.log)
    taken = []
    importing = start_importing() if files else None
    try:
        for file in files:
            progress(f"Reading {file.path}")
            for outcome in take_file(file, staged):
                if isinstance(outcome, IgnoredFile):
                    ignored.append(outcome)
                else:
                    taken.append(outcome)
    finally:
        if importing:
            importing.join()
    check_hour_numbering(staged.styles, staged.log)
    for entry in set(entries_of(staged.options.maps)) - staged.mapping.used:
        staged.log.warnings.add("", f"{entry.place} {UNMATCHED}")
    if taken and (table := staged.options.table) and table not in {file.table for file in taken}:
        staged.log.warnings.add("", f"--table {table} matched nothing: a file named after a table is that table.")
    if not taken and not staged.log.problems and not any(passed.recognised for passed in ignored):
        for passed in ignored:
            staged.log.problems.add(passed.path, f"{passed.reason}.")
        where = ", ".join(map(str, paths)) or "an empty list of paths"
        staged.log.problems.add("", f"There is no input table in {where}. Give {FORMATS}.")
    return taken, ignored


def _fill_directory(staged: Staged, stored_plants: pa.Table | None) -> None:
    plants = TABLES["plants"]
    for rows in (stored_plants, staged.spool.read(plants, WHOLE) if plants in staged.spool.tables else None):
        if rows is not None:
            staged.directory.add("plant", zip(rows["name"].to_pylist(), rows["plant"].to_pylist(), strict=True))
    for entry in staged.mapping.entries:
        staged.directory.add(entry.column.rpartition(".")[2], [(None, entry.new)])


def _check(table: Table, staged: Staged, stored: StoredRows) -> Sizes:
    """The suite runs on one batch of partitions while the next is made ready."""
    sizes: Sizes = {}
    batches = _ready_batches(table, staged, stored, sizes)
    batch = next(batches, None)
    with ThreadPoolExecutor(max_workers=1) as thread:
        while batch:
            partitions, rows = list(batch), pa.concat_tables(batch.values())
            running = thread.submit(run_suite, table, rows)
            batch = next(batches, None)
            outcome = log_outcome(table, rows, running.result(), staged.sources, staged.log)
            staged.outcomes.update({(table.name, partition): outcome for partition in partitions})
    return sizes


def _ready_batches(table: Table, staged: Staged, stored: StoredRows, sizes: Sizes) -> Iterator[dict[str, pa.Table]]:
    """Rows by partition, merged and put through the checks that span rows. Adds to `sizes`."""
    partitions, sources, log = staged.spool.partitions(table), staged.sources, staged.log
    waiting: dict[str, pa.Table] = {}
    for partition in partitions:
        spooled = staged.spool.read(table, partition)
        rows = reconciled(table, with_codes(table, spooled, sources, staged.directory, log), sources, log)
        rows = without_yielding(table, check_supplied(table, rows, sources, log), sources, log)
        rows = corrected(table, partition, rows, staged, stored)
        parts = [merge_repeats(table, part, sources, log) for part in halves.apart(table, rows, sources)]
        for part in parts:
            check_incoming(table, part, sources, log)
        rows = pa.concat_tables(parts) if parts[1:] else parts[0]
        if rows is not spooled:
            staged.spool.replace(table, partition, rows)
        warn_of_unusual_values(table, rows, sources, log)
        if own := sizes_in(table, rows, sources):
            sizes[table.name, partition] = own
        waiting[partition] = halves.with_zeros(table, rows, sources)
        if partition == partitions[-1] or sum(map(len, waiting.values())) >= ROWS_PER_VALIDATION:
            yield waiting
            waiting = {}
