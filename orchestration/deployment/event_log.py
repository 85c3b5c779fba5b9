"""Dagster's event log in one SQLite file, written in batches.

A month is some hundred events, and Dagster's own storage gives each of them several transactions.
"""

import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from functools import cached_property
from typing import Any

import dagster as dg
import sqlalchemy as sa
from dagster._core.storage.asset_check_execution_record import AssetCheckExecutionRecordStatus as CheckStatus
from dagster._core.storage.event_log.polling_event_watcher import SqlPollingEventWatcher
from dagster._core.storage.event_log.schema import AssetCheckExecutionsTable, SqlEventLogStorageTable
from dagster._core.storage.event_log.sql_event_log import SqlEventLogStorage
from sqlalchemy.dialects.sqlite import insert

Kind = dg.DagsterEventType
WAIT_SECONDS = 2
CHECK_KEY = ("asset_key", "check_name", "run_id", "partition")
CHECK_OUTCOME = (
    "execution_status",
    "evaluation_event",
    "evaluation_event_timestamp",
    "evaluation_event_storage_id",
    "materialization_event_storage_id",
)


class BatchingEventLog(SqlEventLogStorage):
    """Events about assets and checks are held back until any other event or query comes, and then written together."""

    def __init__(self, engine: sa.Engine) -> None:
        super().__init__()
        self._engine = engine
        self._waiting: list[dg.EventLogEntry] = []
        self._writing = threading.RLock()
        self._watcher = SqlPollingEventWatcher(self)

    def store_event(self, event: dg.EventLogEntry) -> None:
        if event.run_id and (_is_about_an_asset(event) or _checked_months(event) or self._can_join(event)):
            with self._writing:
                self._waiting.append(event)
        else:
            super().store_event(event)

    def _can_join(self, event: dg.EventLogEntry) -> bool:
        """The line logged after each month waits with it, so that quick months share a transaction."""
        oldest = self._waiting[:1]
        return not event.is_dagster_event and any(event.timestamp - first.timestamp < WAIT_SECONDS for first in oldest)

    @contextmanager
    def index_connection(self) -> Iterator[sa.Connection]:
        self._write_waiting()
        with self._engine.begin() as connection:
            yield connection

    def run_connection(self, run_id: str | None) -> AbstractContextManager[sa.Connection]:
        return self.index_connection()

    def _write_waiting(self) -> None:
        with self._writing:
            events, self._waiting = self._waiting, []
            if events:
                rows = [self._event_to_row(event) for event in events]
                with self._engine.begin() as connection:
                    connection.execute(SqlEventLogStorageTable.insert(), rows)
                    # SQLite has one writer at a time, so the new ids are consecutive.
                    last_id: int = connection.execute(sa.select(sa.func.max(SqlEventLogStorageTable.c.id))).scalar_one()
                    ids = range(last_id - len(rows) + 1, last_id + 1)
                    self._index_assets(connection, events, ids)
                    _index_checks(connection, events, ids, rows)

    def _index_assets(self, connection: sa.Connection, events: Sequence[dg.EventLogEntry], ids: range) -> None:
        by_id = {number: event for number, event in zip(ids, events, strict=True) if _is_about_an_asset(event)}
        self._store_asset_event_tags(connection, list(by_id.values()), list(by_id))
        latest = {(event.get_dagster_event().asset_key, event.dagster_event_type): n for n, event in by_id.items()}
        for number in sorted(latest.values()):
            self._store_asset_event(connection, by_id[number], number)

    @cached_property
    def _tables(self) -> set[str]:
        return set(sa.inspect(self._engine).get_table_names())

    def has_table(self, table_name: str) -> bool:
        return table_name in self._tables

    def _has_asset_key_col_on_connection(self, conn: sa.Connection, column_name: str) -> bool:
        return True  # our databases always have every column

    def upgrade(self) -> None:
        raise NotImplementedError("Delete the records instead: the UI is told again of every revision.")

    def watch(self, run_id: str, cursor: str | None, callback: Any) -> None:
        self._watcher.watch_run(run_id, cursor, callback)

    def end_watch(self, run_id: str, handler: Any) -> None:
        self._watcher.unwatch_run(run_id, handler)

    def dispose(self) -> None:
        try:
            self._write_waiting()
        finally:
            self._watcher.close()
            self._engine.dispose()


def _is_about_an_asset(event: dg.EventLogEntry) -> bool:
    return event.dagster_event_type in (Kind.ASSET_MATERIALIZATION, Kind.ASSET_MATERIALIZATION_PLANNED)


def _checked_months(event: dg.EventLogEntry) -> Sequence[str]:
    if event.dagster_event_type is Kind.ASSET_CHECK_EVALUATION:
        month = event.get_dagster_event().asset_check_evaluation_data.partition
        return [month] if month else []
    if event.dagster_event_type is Kind.ASSET_CHECK_EVALUATION_PLANNED:
        months = event.get_dagster_event().asset_check_planned_data.partitions_subset
        return list(months.get_partition_keys()) if months else []
    return []


def _index_checks(
    connection: sa.Connection, events: Sequence[dg.EventLogEntry], ids: range, rows: Sequence[dict[str, Any]]
) -> None:
    executions = []
    for event, number, row in zip(events, ids, rows, strict=True):
        for month in _checked_months(event):
            check: Any = event.get_dagster_event().event_specific_data
            if event.dagster_event_type is Kind.ASSET_CHECK_EVALUATION_PLANNED:
                status, target = CheckStatus.PLANNED, None
            else:
                status = CheckStatus.SUCCEEDED if check.passed else CheckStatus.FAILED
                target = check.target_materialization_data
            key = (check.asset_key.to_string(), check.check_name, event.run_id, month)
            outcome = (status.value, row["event"], row["timestamp"], number, target and target.storage_id)
            executions.append(dict(zip(CHECK_KEY + CHECK_OUTCOME, key + outcome, strict=True)))
    if executions:
        statement = insert(AssetCheckExecutionsTable)
        outcome_of_new_row = {name: statement.excluded[name] for name in CHECK_OUTCOME}
        connection.execute(statement.on_conflict_do_update(CHECK_KEY, set_=outcome_of_new_row), executions)
