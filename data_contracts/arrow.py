"""The Arrow schema in which each input table is stored."""

import pyarrow as pa

from data_contracts.model import ORIGIN_COLUMNS, Table

ARROW_TYPES = {
    "varchar": pa.string(),
    "double": pa.float64(),
    "integer": pa.int32(),
    "date": pa.date32(),
    "timestamp": pa.timestamp("us"),
}


def value_schema(table: Table) -> pa.Schema:
    return pa.schema({column.name: ARROW_TYPES[column.sql_type] for column in table.columns})


def stored_schema(table: Table) -> pa.Schema:
    return pa.schema([*value_schema(table), *((name, ARROW_TYPES[kind]) for name, kind in ORIGIN_COLUMNS.items())])
