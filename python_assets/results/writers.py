"""One table as one file. Each writer takes the rows, the path, the table's name and its notices."""

import errno
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from python_assets.duck import connect, identifier, literal
from python_assets.results.workbooks import add_sheets, open_workbook

DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS, errno.EACCES)
FORMULA_START = r"^([=+@\t\r-])"  # a spreadsheet would run such text; an apostrophe before it keeps it text


@contextmanager
def disk_errors(path: Path) -> Iterator[None]:
    """Turns DuckDB's errors for a full or read-only disk into an OSError."""
    try:
        yield
    except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        code = next((code for code in DISK_ERRORS if os.strerror(code) in str(error)), errno.EIO)
        raise OSError(code, os.strerror(code), str(path)) from error


def write_csv(rows: pa.Table, path: Path, name: str, notices: Sequence[str]) -> None:
    def cell(field: pa.Field) -> str:
        column = identifier(field.name)
        guarded = f"regexp_replace({column}, '{FORMULA_START}', '''\\1') as {column}"
        return guarded if pa.types.is_string(field.type) else column

    with disk_errors(path), connect() as connection:
        connection.register("exported", rows)
        connection.execute(
            f"copy (select {', '.join(map(cell, rows.schema))} from exported) to {literal(str(path.absolute()))} "
            "(format csv, header, compression none, use_tmp_file false)"
        )


def write_parquet(rows: pa.Table, path: Path, name: str, notices: Sequence[str]) -> None:
    labelled = rows.replace_schema_metadata({"cxc_notices": "\n".join(notices)} if notices else None)
    pq.write_table(labelled, path, compression="zstd")


def write_xlsx(rows: pa.Table, path: Path, name: str, notices: Sequence[str]) -> None:
    with open_workbook(path) as book:
        add_sheets(book, name, rows)
        if notices:
            sheet = book.add_worksheet("notices")
            for number, notice in enumerate(notices):
                sheet.write_string(number, 0, notice)


WRITERS: dict[str, Callable[[pa.Table, Path, str, Sequence[str]], None]] = {
    "csv": write_csv,
    "parquet": write_parquet,
    "xlsx": write_xlsx,
}
