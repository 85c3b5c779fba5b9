"""Turns rows and arrays into Arrow tables in the schema of the contracts."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from data_contracts import TABLES
from data_contracts.arrow import value_schema
from python_assets.months import first_day
from python_assets.sample.randomness import Floats


def from_rows(name: str, rows: Iterable[Mapping[str, Any]]) -> pa.Table:
    return pa.Table.from_pylist(list(rows), schema=value_schema(TABLES[name]))


def from_grid(
    name: str, month: str, *values: Floats, codes: Sequence[str] = (), keep: NDArray[np.bool_] | None = None
) -> pa.Table:
    """A row for each cell that `keep` marks, or for every cell.

    The arrays' axes are the table's key columns, day first; `codes` labels the axis of plants or agents. `values` has
    an array for each of the other columns.
    """
    table, schema = TABLES[name], value_schema(TABLES[name])
    cells = np.nonzero(np.ones(values[0].shape, dtype=bool) if keep is None else keep)
    columns = []
    for key, positions in zip(table.key, cells, strict=True):
        if key == "date":
            columns.append(pa.array(np.datetime64(first_day(month)) + positions))
        elif key == "hour":
            columns.append(pa.array(positions + 1, pa.int32()))
        else:
            columns.append(pa.array(codes, pa.string()).take(positions))
    columns += [pa.array(grid[cells].round(2)) for grid in values]
    return pa.table([*columns, pa.nulls(len(cells[0]), pa.string())], schema=schema)
