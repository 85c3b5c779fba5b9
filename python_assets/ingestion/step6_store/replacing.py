"""Which stored rows stay, where a load holds the same days."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import Replaces, Table
from python_assets.ingestion.common.problems import Log
from python_assets.ingestion.common.row_matching import found_in, is_null, months_of
from python_assets.ingestion.common.typed_rows import Source, declared, with_column, with_provenance
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step5_check import paired_figures


def _of_the_other_sign(table: Table, stored: pa.Table, signed: pa.Table) -> np.ndarray:
    """The stored negative figures that a file of positive ones must not remove from its days, and the reverse."""
    scope = [*table.period_scope, "version"]
    stored, signed = (rows.append_column("sign", pc.sign(rows["value"])) for rows in (stored, signed))
    displaced = found_in(stored, signed, [*scope, "sign"]) | found_in(stored, signed, table.versioned_key)
    return found_in(stored, signed, scope) & ~displaced


def combined(
    table: Table, stored: pa.Table, incoming: pa.Table, sources: Sequence[Source], options: LoadOptions, log: Log
) -> tuple[pa.Table, pa.Table]:
    """The stored rows that stay, and those that the load adds, both in the stored schema."""
    rows = with_provenance(table, incoming, sources)
    if (is_half := paired_figures.is_half(table, incoming, sources)).any():
        paired_figures.warn_if_alone(table, stored, incoming.filter(is_half), sources, log)
        touched = found_in(stored, rows.filter(is_half), table.period_scope)
        whole = paired_figures.joined(table, stored.filter(touched), rows.filter(is_half), options.merge)
        stored, rows = stored.filter(~touched), pa.concat_tables([rows.filter(~is_half), whole])
    kept = surviving_rows(table, stored, rows, options)
    if (signed := declared(incoming, sources, lambda extract: extract.one_signed)).any() and not options.merge:
        kept = pa.concat_tables([kept, stored.filter(_of_the_other_sign(table, stored, incoming.filter(signed)))])
    return kept, rows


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
