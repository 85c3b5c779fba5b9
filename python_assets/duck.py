"""DuckDB connections, and the quoting that keeps text from being read as SQL."""

import glob
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import duckdb

Connection = duckdb.DuckDBPyConnection


def connect(threads: int | None = None) -> Connection:
    """A private in-memory database that never downloads an extension, and never spills into the current folder."""
    config: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "autoload_known_extensions": False,
        "temp_directory": "",
    }
    if threads:
        config["threads"] = threads
    connection = duckdb.connect(config=config)
    connection.execute("set enable_progress_bar = false")
    return connection


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def qualified(name: str) -> str:
    """A table's name, perhaps after its schema's and a dot."""
    return ".".join(map(identifier, name.split(".")))


def literal(text: str | None) -> str:
    return "null" if text is None else "'" + text.replace("'", "''") + "'"


def parquet_scan(paths: Iterable[Path], *, by_name: bool = False) -> str:
    """Reads exactly these files: brackets and `a=b` in a folder's name mean nothing."""
    files = ", ".join(literal(glob.escape(str(path))) for path in paths)
    return f"read_parquet([{files}], hive_partitioning = false, union_by_name = {by_name})"
