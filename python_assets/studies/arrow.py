"""Converts rows held as plain dicts to Arrow tables."""

import pyarrow as pa

from data_contracts import TABLES, Table
from data_contracts.arrow import value_schema
from python_assets.studies.row_helpers import Rows, column_names


def result_table(rows: Rows) -> pa.Table:
    """Types are inferred. A column with no value at all becomes text."""
    columns = {name: pa.array([row.get(name) for row in rows]) for name in column_names(rows)}
    return pa.table(
        {
            name: values.cast(pa.string()) if pa.types.is_null(values.type) else values
            for name, values in columns.items()
        }
    )


def contract_table(table: Table, rows: Rows) -> pa.Table:
    return pa.Table.from_pylist(list(rows), value_schema(table)).select([column.name for column in table.fields])


def loadable_table(name: str, rows: Rows) -> pa.Table:
    """Rows for `cxc load`, typed as the input table of this name."""
    return contract_table(TABLES[name], rows)
