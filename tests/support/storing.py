"""Inputs put into a workspace straight from memory, for speed."""

from collections import defaultdict

import numpy as np
import pyarrow as pa

from data_contracts import TABLES
from data_contracts.arrow import value_schema
from python_assets.ingestion.common.row_matching import sorted_by, stored_order
from python_assets.ingestion.common.typed_rows import Source, incoming_schema
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step4_type.rows_on_disk import open_rows_on_disk
from python_assets.ingestion.step5_check.pending_load import PendingLoad
from python_assets.ingestion.step6_store.writing import store_load
from python_assets.sample.market import DEFAULT_PLANTS, DEFAULT_SEED, SAMPLE_TABLES, Sample
from python_assets.workspace.objects import ORIGINAL, parquet_bytes


def store_tables(workspace, tables, options=None, synthetic=False):
    """Stores rows held in memory, unchecked, as if from files named after their tables. Absent columns are empty."""
    with open_rows_on_disk() as on_disk:
        pending = PendingLoad(on_disk, options or LoadOptions())
        for name, values in tables.items():
            table, count = TABLES[name], len(values)
            columns = [
                values[column.name].cast(column.type)
                if column.name in values.column_names
                else pa.nulls(count, column.type)
                for column in value_schema(table)
            ]
            origin = [np.full(count, len(pending.sources)), np.arange(1, count + 1), np.zeros(count, dtype=np.int32)]
            rows = pa.table([*columns, *origin], schema=incoming_schema(table))
            sha256 = workspace.objects.put_bytes(parquet_bytes(values), ORIGINAL)
            pending.sources.append(Source(name, f"{name}.parquet", sha256, name, synthetic=synthetic))
            on_disk.add(table, rows)
        for table, partition in pending.partitions():
            on_disk.replace(table, partition, sorted_by(on_disk.read(table, partition), stored_order(table))[0])
        return store_load(workspace, pending)


def sample_tables(months, *, plants=DEFAULT_PLANTS, seed=DEFAULT_SEED):
    """The sample in memory, by table, in the schema of the contracts. A table with no rows is left out."""
    pieces = defaultdict(list)
    for name, batch in Sample.checked(months, plants, seed).batches():
        if batch.num_rows:
            pieces[name].append(batch)
    return {name: pa.concat_tables(pieces[name]) for name in SAMPLE_TABLES if name in pieces}
