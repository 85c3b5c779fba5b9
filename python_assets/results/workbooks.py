"""Tables as the sheets of an Excel workbook."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import TYPE_CHECKING

import pyarrow as pa

from python_assets.errors import WorkspaceError

if TYPE_CHECKING:
    from xlsxwriter import Workbook

MONEY_FORMAT = "#,##0.00"
SHEET_ROWS = 1_048_575  # Excel's limit, less the header


@contextmanager
def open_workbook(path: Path) -> Iterator["Workbook"]:
    """Rows must be written in order, and text with `write_string`, which never takes it for a formula."""
    import xlsxwriter

    zipped = io.BytesIO()  # in memory, as xlsxwriter leaves a file open if the disk fills
    try:
        with TemporaryDirectory(ignore_cleanup_errors=True) as sheets:
            book = xlsxwriter.Workbook(zipped, {"constant_memory": True, "tmpdir": sheets})
            yield book
            book.close()
    except (OSError, xlsxwriter.exceptions.FileCreateError) as error:
        raise WorkspaceError(f"{gettempdir()} cannot be written ({error}). Free some space, or set TMPDIR.") from error
    path.write_bytes(zipped.getbuffer())


def add_sheets(book: "Workbook", name: str, rows: pa.Table) -> None:
    bold = book.add_format({"bold": True})
    formats = [book.add_format({"num_format": _number_format(field.type)}) for field in rows.schema]
    for page, start in enumerate(range(0, max(rows.num_rows, 1), SHEET_ROWS), start=1):
        sheet = book.add_worksheet(name[:31] if page == 1 else f"{name[:26]} {page}")
        sheet.freeze_panes(1, 0)
        for position, column in enumerate(rows.column_names):
            sheet.set_column(position, position, max(len(column) + 2, 20), formats[position])
            sheet.write_string(0, position, column, bold)
        records = (row for batch in rows.slice(start, SHEET_ROWS).to_batches(10_000) for row in batch.to_pylist())
        for number, record in enumerate(records, start=1):
            for position, value in enumerate(record.values()):
                if value is not None:
                    write = sheet.write_string if isinstance(value, str) else sheet.write
                    write(number, position, value, formats[position])


def _number_format(kind: pa.DataType) -> str:
    if pa.types.is_decimal(kind):
        return MONEY_FORMAT
    if pa.types.is_floating(kind):
        return "#,##0.00####"
    if pa.types.is_date(kind):
        return "yyyy-mm-dd"
    if pa.types.is_timestamp(kind):
        return "yyyy-mm-dd hh:mm:ss"
    return "@" if pa.types.is_string(kind) else "General"
