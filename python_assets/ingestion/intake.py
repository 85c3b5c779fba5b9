"""Taking one file: reading it, recognising its table, and spooling its typed rows."""

from python_assets.ingestion.discovery import FoundFile, cannot_read
from python_assets.ingestion.findings import UnreadableFile, quoted
from python_assets.ingestion.layout import Layout, layout_of, recognise
from python_assets.ingestion.parsing import parse_block
from python_assets.ingestion.raw import RawTable
from python_assets.ingestion.reading import open_raw
from python_assets.ingestion.report import IgnoredFile, TakenFile
from python_assets.ingestion.rows import Source, incoming_schema
from python_assets.ingestion.store import Staged
from python_assets.workspace.objects import file_sha256


def take_file(file: FoundFile, staged: Staged) -> TakenFile | IgnoredFile | None:
    """None, with the problem logged, if the file cannot be taken."""
    label = str(file.path)
    try:
        sha256 = file_sha256(file.path)  # before reading: storing then notices a file that changed meanwhile
        with open_raw(file.path, staged.log) as raw:
            return _take(file, sha256, raw, staged)
    except UnreadableFile as error:
        if error.line:
            staged.log.problems.add_rows(label, error.line, str(error), kind="unreadable file")
        else:
            staged.log.problems.add(label, str(error))
    except OSError as error:
        staged.log.problems.add(label, cannot_read(error))
    return None


def _take(file: FoundFile, sha256: str, raw: RawTable, staged: Staged) -> TakenFile | IgnoredFile | None:
    label = str(file.path)
    table = recognise(file.path, raw.headers, staged.options)
    if table is None:
        reason = f"its columns ({', '.join(map(quoted, raw.headers[:30]))}) fit no input table"
        if file.asked_for:
            raise UnreadableFile(f"{reason}. Name the file after its table, or give --table, to see what it lacks.")
        return IgnoredFile(label, reason)
    for source in staged.sources:
        if (source.sha256, source.table) == (sha256, table.name):
            return IgnoredFile(label, f"it is a copy of {source.label}")
    layout = layout_of(table, raw.headers, staged.options, label, staged.log)
    if layout is None:
        return None
    name = file.path.name.encode(errors="replace").decode()  # a name need not be valid Unicode
    staged.sources.append(Source(label, name, sha256, table.name, file.path, file.synthetic, layout.headers))
    return _spool_rows(label, raw, layout, staged)


def _spool_rows(label: str, raw: RawTable, layout: Layout, staged: Staged) -> TakenFile:
    table, count = layout.table, 0
    months: set[str] = set()
    for block in raw.blocks:
        rows = parse_block(block, layout, len(staged.sources) - 1, label, staged.log)
        months |= staged.spool.add(table, rows)
        count += len(rows)
    if not count and table.period_column:
        staged.log.warnings.add(label, f"it has no rows, so it changes nothing in {table.name}.")
    elif not count:
        staged.spool.add(table, incoming_schema(table).empty_table())  # this empties a table that is replaced whole
    month = staged.options.month
    if month and months - {month} and table.stored_by_month:
        staged.log.warnings.add(label, f"it holds other months than --month {month}. All its rows were taken.")
    return TakenFile(label, table.name, count, sorted(months))
