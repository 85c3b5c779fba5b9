"""Loading files and folders: all of them, or nothing."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from data_contracts import Table
from python_assets.ingestion.consistency import check_incoming
from python_assets.ingestion.discovery import find_files
from python_assets.ingestion.intake import take_file
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.reading import FORMATS
from python_assets.ingestion.repeats import merge_repeats
from python_assets.ingestion.report import IgnoredFile, LoadReport, TakenFile
from python_assets.ingestion.spool import open_spool
from python_assets.ingestion.store import Progress, Staged, check_against_stored, no_progress, store_staged
from python_assets.ingestion.validation import start_importing, validate
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load

__all__ = ["LoadOptions", "LoadReport", "load_paths"]

# A suite's run has a fixed cost, so months are checked together until they hold this many rows.
ROWS_PER_VALIDATION = 500_000


def load_paths(
    workspace: Workspace, paths: Sequence[Path], options: LoadOptions, progress: Progress = no_progress
) -> LoadReport:
    """Raises one InputError that names every problem, before anything is written to the workspace."""
    with open_spool() as spool:
        staged = Staged(spool, options)
        taken, ignored = _read(paths, staged, progress)
        for table in spool.tables:
            progress(f"Checking {table.name}")
            _check(table, staged)
        if staged.log.problems:
            check_against_stored(workspace, latest_load(workspace), staged)  # to name these problems too
            staged.log.refuse_if_problems()
        return replace(store_staged(workspace, staged, progress), files=taken, ignored=ignored)


def _read(paths: Sequence[Path], staged: Staged, progress: Progress) -> tuple[list[TakenFile], list[IgnoredFile]]:
    files, ignored = find_files(paths, staged.log)
    taken = []
    importing = start_importing() if files else None
    for file in files:
        progress(f"Reading {file.path}")
        outcome = take_file(file, staged)
        if isinstance(outcome, IgnoredFile):
            ignored.append(outcome)
        elif outcome:
            taken.append(outcome)
    if importing:
        importing.join()
    if not taken and not staged.log.problems:
        for passed in ignored:
            staged.log.problems.add(passed.path, f"{passed.reason}.")
        where = ", ".join(map(str, paths)) or "an empty list of paths"
        staged.log.problems.add("", f"There is no input table in {where}. Give files in {FORMATS}.")
    return taken, ignored


def _check(table: Table, staged: Staged) -> None:
    partitions = staged.spool.partitions(table)
    waiting: dict[str, pa.Table] = {}
    for partition in partitions:
        spooled = staged.spool.read(table, partition)
        rows = merge_repeats(table, spooled, staged.sources, staged.log)
        if rows is not spooled:
            staged.spool.replace(table, partition, rows)
        check_incoming(table, rows, staged.sources, staged.log)
        waiting[partition] = rows
        if partition == partitions[-1] or sum(map(len, waiting.values())) >= ROWS_PER_VALIDATION:
            outcome = validate(table, pa.concat_tables(waiting.values()), staged.sources, staged.log)
            staged.outcomes.update({(table.name, checked): outcome for checked in waiting})
            waiting.clear()
