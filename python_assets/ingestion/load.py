"""Loading files and folders: all of them, or nothing."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from data_contracts import TABLES
from data_contracts.mapping import MAPPING
from python_assets.ingestion.common.problems import Log
from python_assets.ingestion.common.spelling import fold
from python_assets.ingestion.common.typed_rows import LINE, Source
from python_assets.ingestion.load_one_file import take_file
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.read_without_storing import read_table_file
from python_assets.ingestion.report import IgnoredFile, LoadReport, TakenFile
from python_assets.ingestion.step1_find import FoundFile, find_files, with_hashes
from python_assets.ingestion.step2_read.opening import FORMATS
from python_assets.ingestion.step4_type.file_style import check_hour_numbering, recall_assumptions
from python_assets.ingestion.step4_type.mapping import Entry, Mapping, entries_of
from python_assets.ingestion.step4_type.rows_on_disk import open_rows_on_disk
from python_assets.ingestion.step5_check.all_checks import check_rows
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.ingestion.step5_check.suite_shortcuts import start_importing
from python_assets.ingestion.step6_store.last_load import LastLoad
from python_assets.ingestion.step6_store.writing import check_against_stored, read_piece, store_load
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.objects import file_sha256

__all__ = ["LoadOptions", "LoadReport", "load_paths"]

UNMATCHED = "matched nothing."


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
        if path := options.mapping:  # the mapping file is stored too, for audits
            pending.sources.append(Source(str(path), path.name, file_sha256(path), MAPPING.name, path))
        files, ignored = find_files(paths, pending.log)
        files = with_hashes(files)
        last_load = LastLoad(workspace, files, ignored, pending)
        if report := last_load.repeated(previous):
            return report
        taken = _read(files, ignored, pending, progress)
        if not taken and not pending.log.problems and not any(passed.recognised for passed in ignored):
            _refuse_as_empty(paths, ignored, pending.log)
        check_rows(pending, stored, progress)
        if pending.log.problems:
            recall_assumptions(pending.styles, pending.log)
            check_against_stored(workspace, previous, pending)  # to name these problems too
            pending.log.refuse_if_problems()
        warnings = list(pending.log.warnings)
        if not on_disk.tables:
            return LoadReport(previous.number, {}, {}, taken, ignored, warnings)
        report = store_load(workspace, pending, progress)
        report = replace(report, files=taken, ignored=ignored, unfinished=pending.unfinished)
        last_load.remember(previous, replace(report, warnings=warnings))
        return report


def read_mapping(options: LoadOptions) -> Mapping:
    entries = []
    if path := options.mapping:
        for row in read_table_file(path, MAPPING, LoadOptions(encoding=options.encoding)).to_pylist():
            entries.append(Entry(row["column"].lower(), row["from"] or "", row["to"], f"{path}, row {row[LINE]}"))
    return Mapping([*entries, *entries_of(options.maps)])


def _read(
    files: list[FoundFile], ignored: list[IgnoredFile], pending: PendingLoad, progress: Progress
) -> list[TakenFile]:
    """Adds to `ignored` the files and sheets that give no rows."""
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
    if taken and not pending.options.row_filter and all(file.table == MAPPING.name for file in taken):
        text = "a list of agents only gives codes to the agents of a plant registry. Load the two together."
        pending.log.problems.add(taken[0].path, text)
    if taken and (table := pending.options.table) and table not in {file.table for file in taken}:
        pending.log.warnings.add("", f"--table {table} matched nothing: a file named after a table is that table.")
    return taken


def _refuse_as_empty(paths: Sequence[Path], ignored: list[IgnoredFile], log: Log) -> None:
    for passed in ignored:
        log.problems.add(passed.path, f"{passed.reason}.")
    where = ", ".join(map(str, paths)) or "an empty list of paths"
    log.problems.add("", f"There is no input table in {where}. Give {FORMATS}.")
