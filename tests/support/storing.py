"""Inputs put into a workspace straight from memory, for speed."""

from collections import defaultdict

import numpy as np
import pyarrow as pa

from data_contracts import TABLES
from data_contracts.arrow import value_schema
from python_assets.ingestion.keys import sorted_by, stored_order
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.rows import Source, incoming_schema
from python_assets.ingestion.spool import open_spool
from python_assets.ingestion.staging import Staged
from python_assets.ingestion.store import store_staged
from python_assets.sample.market import DEFAULT_PLANTS, DEFAULT_SEED, SAMPLE_TABLES, Sample
from python_assets.workspace.objects import ORIGINAL, parquet_bytes


def store_tables(workspace, tables, options=None, synthetic=False):
    """Stores rows held in memory, unchecked, as if from files named after their tables. Absent columns are empty."""
    with open_spool() as spool:
        staged = Staged(spool, options or LoadOptions())
        for name, values in tables.items():
            table, count = TABLES[name], len(values)
            columns = [
                values[column.name].cast(column.type)
                if column.name in values.column_names
                else pa.nulls(count, column.type)
                for column in value_schema(table)
            ]
            origin = [np.full(count, len(staged.sources)), np.arange(1, count + 1), np.zeros(count, dtype=np.int32)]
            rows = pa.table([*columns, *origin], schema=incoming_schema(table))
            sha256 = workspace.objects.put_bytes(parquet_bytes(values), ORIGINAL)
            staged.sources.append(Source(name, f"{name}.parquet", sha256, name, synthetic=synthetic))
            spool.add(table, rows)
        for table, partition in staged.partitions():
            spool.replace(table, partition, sorted_by(spool.read(table, partition), stored_order(table))[0])
        return store_staged(workspace, staged)


def sample_tables(months, *, plants=DEFAULT_PLANTS, seed=DEFAULT_SEED):
    """The sample in memory, by table, in the schema of the contracts. A table with no rows is left out."""
    pieces = defaultdict(list)
    for name, batch in Sample.checked(months, plants, seed).batches():
        if batch.num_rows:
            pieces[name].append(batch)
    return {name: pa.concat_tables(pieces[name]) for name in SAMPLE_TABLES if name in pieces}
