"""Dagster's SQLite storage, without its costs for each start and each query."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from dagster._core.storage.event_log.schema import SqlEventLogStorageMetadata
from dagster._core.storage.runs import SqliteRunStorage
from dagster._core.storage.runs.schema import RunStorageSqlMetadata
from dagster._core.storage.schedules import SqliteScheduleStorage
from dagster._core.storage.schedules.schema import ScheduleStorageSqlMetadata
from dagster._core.storage.sqlite_storage import DagsterSqliteStorage
from dagster._serdes import ConfigurableClassData

from orchestration.deployment.event_log import BatchingEventLog
from python_assets.workspace.files import partial_path, rename

EVENTS, RUNS, SCHEDULES = "event_log.db", "runs.db", "schedules.db"
BUSY_SECONDS = 60


class WorkspaceStorage(DagsterSqliteStorage):
    def __init__(self, base_dir: str, inst_data: ConfigurableClassData | None = None) -> None:
        # Not the parent's constructor, which loads every migration script of Dagster's history, several times over.
        folder = Path(base_dir)
        if not (folder / RUNS).exists():
            _create(folder)
        self.base_dir, self._inst_data = base_dir, inst_data
        self._event_log_storage = BatchingEventLog(_engine(folder / EVENTS))  # type: ignore[assignment]
        self._run_storage = _Runs(_engine(folder / RUNS))
        self._schedule_storage = _Schedules(_engine(folder / SCHEDULES))
        super(DagsterSqliteStorage, self).__init__()

    @classmethod
    def from_config_value(cls, inst_data: ConfigurableClassData, config_value: Any) -> "WorkspaceStorage":
        return cls(config_value["base_dir"], inst_data)


class _KeptEngine:
    """Dagster makes an engine for each query, and so compiles each statement anew."""

    def __init__(self, engine: sa.Engine) -> None:
        super().__init__(str(engine.url))  # type: ignore[call-arg]
        self._engine = engine

    @contextmanager
    def connect(self) -> Iterator[sa.Connection]:
        with self._engine.begin() as connection:
            yield connection

    def dispose(self) -> None:
        self._engine.dispose()


class _Runs(_KeptEngine, SqliteRunStorage):
    pass


class _Schedules(_KeptEngine, SqliteScheduleStorage):
    pass


def is_damaged(folder: Path) -> bool:
    """Reads every page, so a run asks only after something has failed."""
    try:
        for name in (EVENTS, RUNS, SCHEDULES):
            with closing(sqlite3.connect(folder / name)) as database:
                tables = database.execute("select count(*) from sqlite_master").fetchone()[0]
                if not tables or database.execute("pragma quick_check").fetchone() != ("ok",):
                    return True
    except sqlite3.DatabaseError as error:
        # Not a busy, full or read-only disk, which leaves the records sound. The low byte is the kind of error.
        return error.sqlite_errorcode & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
    return False


def _create(folder: Path) -> None:
    """All three databases appear at once, so a process killed here leaves nothing half made."""
    partial = partial_path(folder)
    partial.mkdir()
    try:
        with _new_database(partial / EVENTS, SqlEventLogStorageMetadata) as engine:
            events = BatchingEventLog(engine)
            events.reindex_events()
            events.reindex_assets()
        for name, schema, storage in (
            (RUNS, RunStorageSqlMetadata, _Runs),
            (SCHEDULES, ScheduleStorageSqlMetadata, _Schedules),
        ):
            with _new_database(partial / name, schema) as engine:
                storage(engine).migrate()
                storage(engine).optimize()
        shutil.rmtree(folder, ignore_errors=True)
        rename(partial, folder)
    finally:
        shutil.rmtree(partial, ignore_errors=True)


@contextmanager
def _new_database(path: Path, schema: sa.MetaData) -> Iterator[sa.Engine]:
    engine = _engine(path)
    try:
        with engine.begin() as connection:
            connection.exec_driver_sql("pragma journal_mode = wal")
            schema.create_all(connection, checkfirst=False)
        yield engine
    finally:
        engine.dispose()


def _engine(path: Path) -> sa.Engine:
    url = sa.URL.create("sqlite", database=str(path))
    engine = sa.create_engine(url, connect_args={"timeout": BUSY_SECONDS}, max_overflow=-1)
    # With a write-ahead log this cannot damage the file; a power cut may lose the last events.
    sa.event.listen(engine, "connect", lambda connection, _: connection.execute("pragma synchronous = normal"))
    return engine
