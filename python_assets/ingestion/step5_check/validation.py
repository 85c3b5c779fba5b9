"""Running a table's Great Expectations suite, and tracing its failures back to file and line."""

import threading
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import pyarrow as pa

from data_contracts import Table
from data_contracts.suites import Rule, rules_of, suite_columns, suite_frame, suite_of
from python_assets.ingestion.common.problems import Log, plain, quoted
from python_assets.ingestion.common.typed_rows import (
    LINE,
    SOURCE,
    UNREADABLE,
    Source,
    column_bit,
    first_in_each_file,
    row_at,
)
from python_assets.ingestion.step5_check.direct_checks import failing
from python_assets.ingestion.step5_check.suite_shortcuts import without_repeated_work

ONE_AT_A_TIME = threading.Lock()  # Great Expectations keeps its context and active batch in shared state
_SUITES: dict[str, Any] = {}


def run_suite(table: Table, rows: pa.Table) -> Any:
    """It writes no log, so that it can run in another thread."""
    with ONE_AT_A_TIME:
        suite, definition = _suite(table), _batch_definition()
        with without_repeated_work():
            batch = definition.get_batch({"dataframe": suite_frame(table, rows)})
            # We find the failing rows ourselves, as its list would hold a Python object for each one.
            return batch.validate(suite, result_format="BOOLEAN_ONLY")


def log_outcome(table: Table, rows: pa.Table, outcome: Any, sources: Sequence[Source], log: Log) -> tuple[int, int]:
    """Logs every failure of `run_suite`, and returns how many expectations were met and how many were run."""
    rules = rules_of(table)
    for result in outcome.results:
        if not result.success:
            rule = rules[result.expectation_config.meta["rule"]]
            if not len(failed := np.flatnonzero(failing(rule, suite_columns(table, rows)))):
                raise RuntimeError(f"{rule.expectation} did not run on {table.name}: {result.exception_info}")
            _log_failures(table, rule, rows, failed, sources, log)
    return sum(bool(result.success) for result in outcome.results), len(outcome.results)


def check_directly(table: Table, rows: pa.Table, sources: Sequence[Source], log: Log) -> None:
    """Applies the same rules as `run_suite`, without Great Expectations."""
    columns = suite_columns(table, rows)
    for rule in rules_of(table):
        if len(failed := np.flatnonzero(failing(rule, columns))):
            _log_failures(table, rule, rows, failed, sources, log)


def _log_failures(
    table: Table, rule: Rule, rows: pa.Table, failed: np.ndarray, sources: Sequence[Source], log: Log
) -> None:
    already_named = rows[UNREADABLE].to_numpy()[failed] & column_bit(table, rule.column) != 0
    for index, count in first_in_each_file(rows, failed[~already_named]):
        row = row_at(rows, index)
        source, cells = sources[row[SOURCE]], {name: plain(value) for name, value in row.items()}
        subject = "the cell" if row[rule.column] is None else quoted(row[rule.column])
        text = f"{subject} {rule.cause.format(**cells)} ({table.name}.{rule.column}). {rule.remedy.format(**cells)}"
        if source.part_by is not None and isinstance(row[rule.column], float):  # XM's own slip
            text += f" To correct it while loading, give --map {rule.column}:{cells[rule.column]}=VALUE."
        log.problems.add_rows(
            source.label, row[LINE], text, rule.cause, count, source.header(rule.column, row.get("hour"))
        )


def _suite(table: Table) -> Any:
    declaration = repr(table)  # a table cannot be hashed, and two may share a name
    if declaration not in _SUITES:
        _SUITES[declaration] = suite_of(table)
    return _SUITES[declaration]


def quiet_context(**settings: Any) -> Any:
    """In memory, with no analytics and no progress bars."""
    import great_expectations as gx
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
        **settings,
    )
    return gx.get_context(project_config=config, mode="ephemeral")


@cache
def _batch_definition() -> Any:
    source = quiet_context().data_sources.add_pandas("inputs")
    return source.add_dataframe_asset("rows").add_batch_definition_whole_dataframe("rows")
