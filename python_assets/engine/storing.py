"""Writing a computed month's tables, and drafting the revision that will name them."""

from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.engine.batches import Batch
from python_assets.engine.compute import ComputedMonth, compute_batch
from python_assets.engine.headlines import headlines
from python_assets.engine.outcome import Draft, Outcome, State
from python_assets.engine.skipping import skipped_results
from python_assets.engine.staleness import basis
from python_assets.progress import Progress
from python_assets.rules import Model
from python_assets.rules.model import LAW_READ_UNTIL, MONTH_PARAMETERS, REGIME_MAY_CHANGE
from python_assets.workspace import Workspace
from python_assets.workspace.objects import JSON, PARQUET, parquet_bytes
from python_assets.workspace.revisions import Revision, StoredTable, as_figure, inputs_read

WRITERS = 2  # months stored at the same time, so that one is encoded while another waits for the disk
LEAST_COMPRESSED_ROWS = 50  # for fewer, setting up each column's compressor costs more than it saves


def compute_and_store(workspace: Workspace, batch: Batch, progress: Progress, cores: int) -> list[Draft | Outcome]:
    """For each of the batch's months, its draft, or the outcome that says why it has none."""

    def store(computed: ComputedMonth) -> Draft | Outcome:
        month, verdict, tables = computed.month, computed.verdict, computed.tables
        progress(f"storing {month}")
        if verdict.gaps:
            return Outcome(month, State.REFUSED, problems=verdict.gaps, failing_rows=verdict.failing_rows)
        if verdict.broken_identities:
            return Outcome(month, State.FAILED, problems=verdict.broken_identities, failing_rows=verdict.failing_rows)
        results = (model for model in batch.rules.results if model.name in tables)
        summed_up = {model.name: headlines(model, tables[model.name]) for model in results}
        return Draft(_store(workspace, batch, computed), summed_up)

    with ThreadPoolExecutor(WRITERS) as writers:
        return list(writers.map(store, compute_batch(workspace, batch, progress, cores)))


def _store(workspace: Workspace, batch: Batch, computed: ComputedMonth) -> Revision:
    """Writes the tables, which no reader sees until the revision is published."""
    rules, load, month, tables = batch.rules, batch.load, computed.month, computed.tables
    inputs = rules.inputs_of(tables)
    return Revision(
        month=month,
        tables={name: _store_table(workspace, rows) for name, rows in tables.items()},
        logic_sha256=rules.logic_sha256,
        rules_sha256=workspace.objects.put_bytes(rules.document, JSON),
        options=batch.options,
        load=load.number,
        inputs=inputs_read(load, inputs, month, batch.options),
        not_supplied=[name for name in inputs if not load.supplies(name, month)],
        skipped=skipped_results(rules, load, month),
        basis=basis(load, month, rules.basis_of(tables), computed.selection_digests),
        versions=computed.versions,
        checks=computed.verdict.failing_rows,
        warnings=computed.verdict.warnings,
        figures={
            name: _figures(rows, columns)
            for name, rows in tables.items()
            if rows.num_rows and (columns := _figure_columns(rules.models[name]))
        },
        sources={
            name: sources
            for name, rows in tables.items()
            if "source" in rules.models[name].labels
            and (sources := sorted(set(rows["source"].unique().to_pylist()) - {"computed"}))
        },
        provisional=any(
            pc.any(rows["provisional"]).as_py() for rows in tables.values() if "provisional" in rows.column_names
        ),
    )


def _store_table(workspace: Workspace, rows: pa.Table) -> StoredTable:
    content = _as_parquet(rows) if len(rows) else _no_rows(rows.schema)
    return StoredTable(workspace.objects.put_bytes(content, PARQUET), len(rows))


def _as_parquet(rows: pa.Table) -> bytes:
    """Results are small and are read whole, so dictionaries and statistics would only add time and bytes."""
    compression = "zstd" if len(rows) >= LEAST_COMPRESSED_ROWS else "none"
    return parquet_bytes(rows, compression, use_dictionary=False, write_statistics=False)


@lru_cache(maxsize=512)
def _no_rows(schema: pa.Schema) -> bytes:
    """Over a third of a month's tables are empty, as they belong to another regime or to critical hours."""
    return _as_parquet(pa.Table.from_batches([], schema))


def _figure_columns(model: Model) -> list[str]:
    """The columns that are copied into the revision, so that a month can be summed up without opening a table."""
    if model.name == MONTH_PARAMETERS:
        return [LAW_READ_UNTIL, REGIME_MAY_CHANGE]
    return [*model.values, *model.labels] if model.result and model.key == ["month"] else []


def _figures(rows: pa.Table, columns: list[str]) -> dict[str, Any]:
    (row,) = rows.select(columns).to_pylist()
    return {name: as_figure(value) for name, value in row.items()}
