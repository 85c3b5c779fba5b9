"""Months computed in batches, two side by side, while earlier ones are being stored."""

import os
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from dataclasses import dataclass
from math import ceil

import duckdb

from python_assets.engine.compute import ComputedMonth, compute_months
from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Plan
from python_assets.engine.sources import pieces_of
from python_assets.errors import WorkspaceError
from python_assets.months import describe_months
from python_assets.progress import Progress
from python_assets.rules import Rules
from python_assets.workspace import Workspace

# Each pass plans every query again, so fewer are faster. These bound memory, and the work lost to an interruption.
MONTHS_PER_PASS = 20
ROWS_PER_PASS = 10_000_000
SIDE_BY_SIDE = 2  # most queries are too small for DuckDB to share among cores


@dataclass(frozen=True)
class Batch:
    rules: Rules  # without those that these months skip
    models: Sequence[str]
    months: Sequence[str]


def batches_of(rules: Rules, plan: Plan) -> list[Batch]:
    months_by_build = defaultdict(list)
    for month, build in plan.to_build.items():
        months_by_build[build].append(month)
    batches = []
    for build, months in months_by_build.items():
        applicable = rules.without(build.skipped)
        stored = [plan.load.pieces.get(table, {}) for table in applicable.inputs_of(build.models)]
        most_rows = max(sum(pieces[month].rows for pieces in stored if month in pieces) for month in months)
        most_months = max(1, min(MONTHS_PER_PASS, ROWS_PER_PASS // max(1, most_rows)))
        size = ceil(len(months) / ceil(len(months) / most_months))  # 24 months are 12 and 12, not 20 and 4
        batches += [Batch(applicable, build.models, months[at : at + size]) for at in range(0, len(months), size)]
    return batches


class Computation:
    """A plan's months, which begin to be computed at once, in other threads. Close it when done.

    Away from the main thread, DuckDB also leaves Ctrl+C alone, which it would turn into an error of its own.
    """

    def __init__(self, workspace: Workspace, rules: Rules, plan: Plan, progress: Progress) -> None:
        self._workspace, self._plan, self._progress = workspace, plan, progress
        self._waiting, self._is_closed = deque(batches_of(rules, plan)), False
        at_once = max(1, min(SIDE_BY_SIDE, len(self._waiting)))
        self._threads_each = max(1, (os.cpu_count() or 1) // at_once)
        self._pool = ThreadPoolExecutor(at_once)
        self._begun: deque[tuple[Batch, Future[Sequence[ComputedMonth | Outcome]]]] = deque()
        for _ in range(at_once):
            self._begin_next()

    def __iter__(self) -> Iterator[tuple[Rules, ComputedMonth | Outcome]]:
        """Each month with the rules that applied to it; one that could not be computed comes as its refusal."""
        while self._begun:
            batch, future = self._begun.popleft()
            computed = future.result()
            self._begin_next()
            yield from ((batch.rules, month) for month in computed)

    def is_of(self, plan: Plan) -> bool:
        own = self._plan
        return not self._is_closed and (own.load, own.options, own.to_build) == (plan.load, plan.options, plan.to_build)

    def close(self) -> None:
        self._is_closed = True
        self._pool.shutdown()

    def _begin_next(self) -> None:
        if self._waiting:
            batch = self._waiting.popleft()
            self._begun.append((batch, self._pool.submit(self._compute, batch)))

    def _compute(self, batch: Batch) -> Sequence[ComputedMonth | Outcome]:
        rules, models, months, options = batch.rules, batch.models, batch.months, self._plan.options
        label, pieces = describe_months(months), pieces_of(self._plan.load, rules.inputs_of(models), months, options)

        def step(text: str) -> None:
            if self._is_closed:
                raise CancelledError
            self._progress(f"{label}: {text}")

        try:
            return compute_months(self._workspace, rules, models, months, pieces, options, step, self._threads_each)
        except (WorkspaceError, duckdb.DataError) as error:
            if len(months) == 1:
                return [Outcome(months[0], State.REFUSED, problems=[_describe_failure(error)])]
        # Find the month at fault, so that it does not hold back the others.
        return [done for month in months for done in self._compute(Batch(rules, models, [month]))]


def _describe_failure(error: Exception) -> str:
    if isinstance(error, WorkspaceError):
        return str(error)
    return f"A figure is too large to hold ({str(error).splitlines()[0]}). Check the units of the month's inputs."
