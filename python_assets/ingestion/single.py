"""Reading one file against any table, outside a workspace."""

from pathlib import Path

import pyarrow as pa

from data_contracts import Table
from python_assets.errors import InputError
from python_assets.ingestion.consistency import check_incoming
from python_assets.ingestion.discovery import cannot_read
from python_assets.ingestion.findings import Log, UnreadableFile
from python_assets.ingestion.layout import layout_of
from python_assets.ingestion.options import LoadOptions
from python_assets.ingestion.parsing import parse_block
from python_assets.ingestion.reading import open_raw
from python_assets.ingestion.repeats import merge_repeats
from python_assets.ingestion.rows import LINE, Source, incoming_schema
from python_assets.ingestion.validation import validate


def read_table_file(
    path: Path, table: Table, options: LoadOptions | None = None, warnings: list[str] | None = None
) -> pa.Table:
    """The table's columns and `source_line`, checked and in key order. Warnings are appended to `warnings`."""
    log, label, parts = Log(), str(path), [incoming_schema(table).empty_table()]
    try:
        with open_raw(path, log) as raw:
            layout = layout_of(table, raw.headers, options or LoadOptions(), label, log)
            if layout:
                parts += [parse_block(block, layout, 0, label, log) for block in raw.blocks]
    except UnreadableFile as error:
        raise InputError(f"{label}: {error}") from error
    except OSError as error:
        raise InputError(f"{label}: {cannot_read(error)}") from error
    sources = [Source(label, path.name, "", table.name)]
    rows = merge_repeats(table, pa.concat_tables(parts), sources, log)
    check_incoming(table, rows, sources, log)
    validate(table, rows, sources, log)
    if log.problems:
        raise InputError(*log.problems)
    if warnings is not None:
        warnings.extend(log.warnings)
    return rows.select([*table.column_names, LINE])
