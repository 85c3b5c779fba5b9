"""Storing checked rows as pieces, and recording the load."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Replaces, Table
from data_contracts.arrow import stored_schema
from data_contracts.versions import version_order
from python_assets.clock import timestamp_now
from python_assets.errors import WorkspaceError
from python_assets.ingestion.common.keys import sorted_by, stored_order
from python_assets.ingestion.common.problems import NOTHING_LOADED
from python_assets.ingestion.common.rows import SOURCE, end_of
from python_assets.ingestion.report import LoadReport
from python_assets.ingestion.step5_check.consistency import check_merge, warn_of_partial_versions
from python_assets.ingestion.step5_check.paired_figures import is_half
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.ingestion.step5_check.periods import is_partial, updated
from python_assets.ingestion.step6_store.removals import (
    Removed,
    describe_lost_versions,
    removed_rows,
    unversioned_periods,
)
from python_assets.ingestion.step6_store.replacing import combined, surviving_rows
from python_assets.months import add_months, month_of
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace
from python_assets.workspace.folder import LOAD_LOCK
from python_assets.workspace.inputs import WHOLE, Load, LoadedFile, Piece, latest_load, record_load
from python_assets.workspace.objects import read_rows

WRITERS = 3  # each holds a month of one table in memory


def store_load(workspace: Workspace, pending: PendingLoad, progress: Progress = no_progress) -> LoadReport:
    try:
        with workspace.lock(LOAD_LOCK):
            previous = latest_load(workspace)
            check_against_stored(workspace, previous, pending)
            pending.log.refuse_if_problems()
            return _write(workspace, previous, pending, progress)
    except OSError as error:
        cause = f"{workspace.root} cannot be written ({error.strerror or error})."
        raise WorkspaceError(f"{cause} Check its permissions and free space.", NOTHING_LOADED) from error


def check_against_stored(workspace: Workspace, previous: Load, pending: PendingLoad) -> None:
    """Only --merge can leave rows side by side that break a rule together."""
    if not pending.options.merge:
        return
    for table, partition in pending.partitions():
        if (piece := previous.pieces.get(table.name, {}).get(partition)) is None or is_partial(table, pending.sources):
            continue
        if (stored := read_piece(workspace, table, piece)) is None:
            pending.log.problems.add("", f"{_damage(table, partition)}. Load all of it again, without --merge.")
            continue
        rows = pending.rows.read(table, partition)
        rows = rows.filter(~is_half(table, rows, pending.sources))  # these join the stored rows of any version
        check_merge(table, rows, surviving_rows(table, stored, rows, pending.options), pending.sources, pending.log)
        warn_of_partial_versions(table, rows, stored, pending.sources, pending.log)


def _write(workspace: Workspace, previous: Load, pending: PendingLoad, progress: Progress) -> LoadReport:
    originals = {source.sha256: source.path for source in pending.sources if source.path}
    pieces = {name: dict(own) for name, own in previous.pieces.items()}
    changed: dict[str, list[str]] = {}
    unchanged: dict[str, list[str]] = {}
    with ThreadPoolExecutor(WRITERS) as writers:
        list(writers.map(workspace.objects.put_original, originals.values(), originals))
        for table in pending.rows.tables:
            progress(f"Storing {table.name}")
            own, partitions = pieces.setdefault(table.name, {}), pending.rows.partitions(table)
            held = [own.get(partition) for partition in partitions]
            stored = writers.map(partial(_new_piece, workspace, table, pending), partitions, held)
            removed = Removed()
            for partition, current, (piece, gone) in zip(partitions, held, stored, strict=True):
                own[partition] = piece
                removed.add(gone)
                (unchanged if piece == current else changed).setdefault(table.name, []).append(partition)
            if removed.rows:
                pending.log.warnings.add("", removed.describe(table))
            if removed.unversioned:
                pending.log.warnings.add("", describe_lost_versions(table, removed.unversioned))
    number = previous.number + bool(changed)
    if changed:
        tables: dict[tuple[str, str], dict[str, None]] = {}
        for source in pending.sources:
            tables.setdefault((source.name, source.sha256), {})[source.table] = None
        files = [LoadedFile(name, sha256, list(own)) for (name, sha256), own in tables.items()]
        record_load(workspace, Load(number, timestamp_now(), files, pieces))
    return LoadReport(number, changed, unchanged, warnings=list(pending.log.warnings))


def _new_piece(
    workspace: Workspace, table: Table, pending: PendingLoad, partition: str, current: Piece | None
) -> tuple[Piece, Removed]:
    incoming = pending.rows.read(table, partition)
    synthetic = any(pending.sources[index].synthetic for index in pc.unique(incoming[SOURCE]).to_pylist())
    stored, removed = read_piece(workspace, table, current) if current else None, Removed()
    before = stored_schema(table).empty_table() if stored is None else stored
    if is_partial(table, pending.sources) and stored is not None:
        rows, keeps_some = updated(table, stored, incoming, pending.sources, pending.log), True
    else:
        kept, rows = combined(table, before, incoming, pending.sources, pending.options, pending.log)
        rows, keeps_some = pa.concat_tables([kept, rows]) if len(kept) else rows, len(kept) > 0
    rows, _ = sorted_by(rows, stored_order(table))
    if current and stored is not None:
        synthetic |= keeps_some and current.synthetic
        if rows.select(table.column_names).equals(stored.select(table.column_names)):
            return current, removed  # so that the results built from it stay up to date
        if not (is_partial(table, pending.sources) or pending.options.merge or pending.options.whole_months):
            removed = removed_rows(table, partition, stored, rows)
        removed.unversioned = unversioned_periods(table, stored, rows)
    sha256 = workspace.objects.put_rows(rows)
    if current and stored is None:
        if sha256 == current.sha256:
            pending.log.warnings.add("", f"{_damage(table, partition)}, and this load has mended it.")
            return current, removed
        lost = "" if table.replaces is Replaces.TABLE else " Load again any other file that supplied it."
        pending.log.warnings.add("", f"{_damage(table, partition)}, and now holds only this load's rows.{lost}")
    met, run = pending.outcomes.get((table.name, partition), (0, 0))
    return Piece(sha256, len(rows), met, run, _versions(table, rows), synthetic, _spans(table, rows)), removed


def read_piece(workspace: Workspace, table: Table, piece: Piece) -> pa.Table | None:
    """None if it is damaged or missing."""
    if not workspace.objects.is_intact(piece.sha256):
        return None
    # A column that the contract has gained since is empty.
    schema, rows = stored_schema(table), read_rows(workspace.objects.path(piece.sha256))
    return (
        pa.concat_tables([schema.empty_table(), rows], promote_options="permissive").select(schema.names).cast(schema)
    )


def _versions(table: Table, rows: pa.Table) -> list[str]:
    versions = pc.unique(rows["version"].drop_null()).to_pylist() if table.period_column else []
    return sorted(versions, key=version_order)


def _spans(table: Table, rows: pa.Table) -> list[list[str]] | None:
    if not table.holds_periods:
        return None
    spans: list[list[str]] = []
    for row in rows.group_by(["valid_from", "valid_to"]).aggregate([]).sort_by("valid_from").to_pylist():
        first, last = month_of(row["valid_from"]), month_of(end_of(row))
        if spans and add_months(first, -1) <= spans[-1][1]:
            spans[-1][1] = max(last, spans[-1][1])
        else:
            spans.append([first, last])
    return spans


def _damage(table: Table, partition: str) -> str:
    return f"The stored {table.name}{'' if partition == WHOLE else f' of {partition}'} was found damaged or missing"
