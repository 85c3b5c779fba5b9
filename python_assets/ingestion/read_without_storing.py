"""Reading one file against any table, outside a workspace."""

from itertools import chain
from pathlib import Path

import pyarrow as pa

from data_contracts import Table
from python_assets.errors import InputError
from python_assets.ingestion.common import limits
from python_assets.ingestion.common.problems import Log, UnreadableFile, reporting
from python_assets.ingestion.common.typed_rows import Source, incoming_schema, with_provenance
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.step2_read.opening import label_of, open_raw
from python_assets.ingestion.step2_read.raw_cells import RawTable
from python_assets.ingestion.step3_recognise.own_tables import (
    own_layout,
    places_of,
    table_named,
    warn_of_unused_columns,
)
from python_assets.ingestion.step3_recognise.recognition import header_score
from python_assets.ingestion.step4_type.extraction import extract_rows, without_empty_figures
from python_assets.ingestion.step4_type.file_style import style_of
from python_assets.ingestion.step5_check.consistency import check_incoming
from python_assets.ingestion.step5_check.repeats import merge_repeats
from python_assets.ingestion.step5_check.validation import check_directly
from python_assets.workspace.objects import file_sha256


def read_table_file(
    path: Path, table: Table, options: LoadOptions | None = None, warnings: list[str] | None = None
) -> pa.Table:
    """The checked rows in key order, each with its file and line. Warnings, and how it was read, go to `warnings`.

    The contract's rules are applied without Great Expectations, whose import takes seconds.
    """
    log, options = Log(), options or LoadOptions()
    parts, sources = [incoming_schema(table).empty_table()], []
    with reporting(str(path), log), open_raw(path, header_score([table]), options.encoding, log) as sheets:
        raw = _sheet_of(table, sheets)
        label = label_of(path, raw)
        first = next((block for block in raw.blocks if len(block.lines)), None)
        layout = own_layout(table, raw.headers, first, options.month, ())
        warn_of_unused_columns(layout, first, label, log)
        sources.append(layout.describe(Source(label, path.name, file_sha256(path), table.name)))
        style = style_of(label, raw, options, log)
        for block in chain([first] if first else [], raw.blocks):
            rows = extract_rows(block, layout, raw.titles, 0, style)
            parts.append(without_empty_figures(rows, layout) if layout.hours_across else rows)
            limits.check_held(sum(part.nbytes for part in parts))
    rows = merge_repeats(table, pa.concat_tables(parts), sources, log)
    check_incoming(table, rows, sources, log)
    check_directly(table, rows, sources, log)
    if log.problems:
        raise InputError(*log.problems)
    if warnings is not None:
        warnings.extend([*log.warnings, *(f"{label}: {note}" for note in log.take_notes(label))])
    return with_provenance(table, rows, sources)


def _sheet_of(table: Table, sheets: list[RawTable]) -> RawTable:
    """The one named after the table, else the one that has most of its columns."""
    ranks = [(bool(table_named(raw.sheet, [table])), len(places_of(table, raw.headers))) for raw in sheets]
    best = [raw for raw, rank in zip(sheets, ranks, strict=True) if rank == max(ranks)]
    if not best or (best[1:] and max(ranks)[1]):
        raise UnreadableFile(f"it is not clear which sheet holds {table.name}. Name one sheet {table.name}.")
    return best[0]
