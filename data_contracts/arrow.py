"""The Arrow schema in which each input table is stored."""

import pyarrow as pa

from data_contracts.model import Table

ARROW_TYPES = {
    "varchar": pa.string(),
    "double": pa.float64(),
    "integer": pa.int32(),
    "date": pa.date32(),
    "timestamp": pa.timestamp("us"),
}

# Where each stored row came from: the file's name, the hash of its kept copy, and the line (or row) in it.
PROVENANCE = pa.schema({"source_file": pa.string(), "source_sha256": pa.string(), "source_line": pa.int32()})


def value_schema(table: Table) -> pa.Schema:
    return pa.schema({column.name: ARROW_TYPES[column.sql_type] for column in table.columns})


def stored_schema(table: Table) -> pa.Schema:
    return pa.schema([*value_schema(table), *PROVENANCE])
