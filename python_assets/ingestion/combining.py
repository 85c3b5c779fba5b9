"""Which stored rows a load leaves in place."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from data_contracts import Replaces, Table
from python_assets.ingestion.keys import found_in, is_null, months_of
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.rows import with_column


def surviving_rows(table: Table, stored: pa.Table, incoming: pa.Table, options: LoadOptions) -> pa.Table:
    if options.merge:
        return stored.filter(~found_in(stored, incoming, table.versioned_key or (*table.merged_by, "version")))
    if table.replaces is Replaces.TABLE:
        return stored.slice(0, 0)
    scope = table.period_scope
    replaced = _replaced(stored, incoming, scope)
    if options.whole_months and table.replaces is Replaces.DAYS:
        other_days = ~found_in(stored, incoming, scope)
        replaced |= other_days & _replaced(_dated_by_month(stored), _dated_by_month(incoming), scope)
    return stored.filter(~replaced)


def _replaced(stored: pa.Table, incoming: pa.Table, scope: Sequence[str]) -> np.ndarray:
    """A version replaces itself and rows that have none; rows that have none replace every version."""
    same_version = found_in(stored, incoming, [*scope, "version"])
    unversioned = is_null(stored, "version") & found_in(stored, incoming, scope)
    return same_version | unversioned | found_in(stored, incoming.filter(is_null(incoming, "version")), scope)


def _dated_by_month(rows: pa.Table) -> pa.Table:
    return with_column(rows, "date", months_of(rows["date"]).dictionary_decode())
