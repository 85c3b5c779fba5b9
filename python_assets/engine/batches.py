"""Months computed a batch at a time, the next while the last is being stored."""

import threading
from collections import defaultdict
from collections.abc import Generator, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import dataclass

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

# These bound memory, and the work lost when a backfill is interrupted.
MONTHS_PER_PASS = 12
ROWS_PER_PASS = 8_000_000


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
        size = max(1, min(MONTHS_PER_PASS, ROWS_PER_PASS // max(1, most_rows)))
        batches += [Batch(applicable, build.models, months[at : at + size]) for at in range(0, len(months), size)]
    return batches


def computed_months(
    workspace: Workspace, rules: Rules, plan: Plan, progress: Progress
) -> Generator[tuple[Rules, ComputedMonth | Outcome], None, None]:
    """Each month with the rules that applied to it; one that could not be computed comes as its refusal."""
    abandoned = threading.Event()

    def step(text: str) -> None:
        if abandoned.is_set():
            raise CancelledError
        progress(text)

    batches = batches_of(rules, plan)
    # In its own thread DuckDB also leaves Ctrl+C alone, which it would turn into an error of its own.
    with ThreadPoolExecutor(max_workers=1) as thread:
        try:
            ahead = [thread.submit(_compute, workspace, plan, batch, step) for batch in batches[:1]]
            for number, batch in enumerate(batches, start=1):
                computed = ahead.pop().result()
                ahead += [thread.submit(_compute, workspace, plan, later, step) for later in batches[number:][:1]]
                yield from ((batch.rules, month) for month in computed)
        finally:
            abandoned.set()


def _compute(workspace: Workspace, plan: Plan, batch: Batch, progress: Progress) -> Sequence[ComputedMonth | Outcome]:
    rules, models, months = batch.rules, batch.models, batch.months
    label, pieces = describe_months(months), pieces_of(plan.load, rules.inputs_of(models), months, plan.options)
    try:
        return compute_months(
            workspace, rules, models, months, pieces, plan.options, lambda step: progress(f"{label}: {step}")
        )
    except (WorkspaceError, duckdb.DataError) as error:
        if len(months) == 1:
            return [Outcome(months[0], State.REFUSED, problems=[_describe_failure(error)])]
    # Find the month at fault, so that it does not hold back the others.
    return [done for month in months for done in _compute(workspace, plan, Batch(rules, models, [month]), progress)]


def _describe_failure(error: Exception) -> str:
    if isinstance(error, WorkspaceError):
        return str(error)
    return f"A figure is too large to hold ({str(error).splitlines()[0]}). Check the units of the month's inputs."
