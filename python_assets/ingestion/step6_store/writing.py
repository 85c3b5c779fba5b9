"""Storing checked rows as pieces, and recording the load."""

import hashlib
from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES, Replaces, Table
from data_contracts.arrow import stored_schema
from data_contracts.versions import version_order
from python_assets.clock import timestamp_now
from python_assets.errors import WorkspaceError
from python_assets.ingestion.common.problems import NOTHING_LOADED, Log
from python_assets.ingestion.common.row_matching import sorted_by, stored_order
from python_assets.ingestion.common.typed_rows import SOURCE, end_of, with_provenance
from python_assets.ingestion.report import LoadReport
from python_assets.ingestion.step5_check.consistency import check_merge, warn_of_partial_versions
from python_assets.ingestion.step5_check.paired_figures import is_half
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.ingestion.step5_check.validity_periods import is_partial, updated
from python_assets.ingestion.step6_store.encoding import every_encoding, piece_bytes
from python_assets.ingestion.step6_store.removals import Removed, removed_rows, unversioned_periods
from python_assets.ingestion.step6_store.replacing import combined, surviving_rows
from python_assets.months import add_months, month_of
from python_assets.progress import Progress, no_progress
from python_assets.workspace import Workspace
from python_assets.workspace.folder import LOAD_LOCK
from python_assets.workspace.inputs import WHOLE, Load, LoadedFile, Piece, latest_load, record_load
from python_assets.workspace.objects import PARQUET, read_rows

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
    removed: dict[str, Removed] = {}
    writers = ThreadPoolExecutor(WRITERS)
    try:
        copies = [writers.submit(workspace.objects.put_original, path, sha256) for sha256, path in originals.items()]
        writes = [
            (table, name, writers.submit(_new_piece, workspace, table, pending, name, previous.piece(table, name)))
            for table, name in pending.partitions()
        ]
        for copy in copies:
            copy.result()
        for table, partition, write in writes:
            if table.name not in removed:
                progress(f"Storing {table.name}")
            piece, gone = write.result()
            pieces.setdefault(table.name, {})[partition] = piece
            removed.setdefault(table.name, Removed()).add(gone)
            (unchanged if piece == previous.piece(table, partition) else changed).setdefault(table.name, []).append(
                partition
            )
    finally:
        writers.shutdown(cancel_futures=True)
    for name, gone in removed.items():
        for warning in gone.warnings(TABLES[name]):
            pending.log.warnings.add("", warning)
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
    incoming, sources, options = pending.rows.read(table, partition), pending.sources, pending.options
    synthetic = any(sources[index].synthetic for index in pc.unique(incoming[SOURCE]).to_pylist())
    stored, removed = read_piece(workspace, table, current) if current else None, Removed()
    if current is None and not is_half(table, incoming, sources).any():  # the usual case: there is nothing to combine
        rows = with_provenance(table, incoming, sources, compact=True)
    elif current and stored is not None:
        if _same_values(table, incoming, stored):
            return current, removed
        rows, keeps_some = _laid_over(table, stored, incoming, pending)
        if _same_values(table, rows, stored):
            return current, removed  # so that the results built from it stay up to date
        synthetic |= keeps_some and current.synthetic
        if not (is_partial(table, sources) or options.merge or options.whole_months):
            removed = removed_rows(table, partition, stored, rows)
        removed.unversioned = unversioned_periods(table, stored, rows)
    else:
        _, rows = combined(table, stored_schema(table).empty_table(), incoming, sources, options, pending.log)
        rows, _ = sorted_by(rows, stored_order(table))
        if current and _mend(workspace, table, partition, current, rows, pending.log):
            return current, removed
    sha256 = workspace.objects.put_bytes(piece_bytes(rows), PARQUET)
    met, run = pending.outcomes.get((table.name, partition), (0, 0))
    return Piece(sha256, len(rows), met, run, _versions(table, rows), synthetic, _spans(table, rows)), removed


def _same_values(table: Table, rows: pa.Table, others: pa.Table) -> bool:
    return bool(rows.select(table.column_names).equals(others.select(table.column_names)))


def _laid_over(table: Table, stored: pa.Table, incoming: pa.Table, pending: PendingLoad) -> tuple[pa.Table, bool]:
    """The rows that the piece is to hold, and whether any of them were stored before."""
    if is_partial(table, pending.sources):
        rows, keeps_some = updated(table, stored, incoming, pending.sources, pending.log), True
    else:
        kept, added = combined(table, stored, incoming, pending.sources, pending.options, pending.log)
        rows, keeps_some = pa.concat_tables([kept, added]), len(kept) > 0
    return sorted_by(rows, stored_order(table))[0], keeps_some


def _mend(workspace: Workspace, table: Table, partition: str, damaged: Piece, rows: pa.Table, log: Log) -> bool:
    """Restores a damaged piece if the rows are the ones that it held. It warns either way."""
    for content in every_encoding(rows):
        if hashlib.sha256(content).hexdigest() == damaged.sha256:
            workspace.objects.put_bytes(content, PARQUET)
            log.warnings.add("", f"{_damage(table, partition)}, and this load has mended it.")
            return True
    lost = "" if table.replaces is Replaces.TABLE else " Load again any other file that supplied it."
    log.warnings.add("", f"{_damage(table, partition)}, and now holds only this load's rows.{lost}")
    return False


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
