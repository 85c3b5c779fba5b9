"""Carries out a plan. Each month is published or refused on its own."""

from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import replace
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from python_assets.clock import timestamp_now
from python_assets.engine.batches import Computation
from python_assets.engine.compute import ComputedMonth
from python_assets.engine.encoding import result_bytes
from python_assets.engine.headlines import headlines
from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Plan
from python_assets.engine.skipping import skipped_results
from python_assets.engine.staleness import basis
from python_assets.engine.succession import succession_notices
from python_assets.progress import Progress, no_progress
from python_assets.rules import Model, Rules
from python_assets.rules.model import LAW_READ_UNTIL, MONTH_PARAMETERS, REGIME_MAY_CHANGE
from python_assets.workspace import Workspace
from python_assets.workspace.objects import JSON, PARQUET
from python_assets.workspace.revisions import Revision, StoredTable, as_figure, inputs_read, latest_revision, publish

WRITERS = 4  # a month is many small files, and most of storing each is waiting for the disk


def settle(
    workspace: Workspace, rules: Rules, plan: Plan, progress: Progress = no_progress, begun: Computation | None = None
) -> Iterator[Outcome]:
    """A computation that was `begun` earlier is taken up if it is of this very plan."""
    for revision in plan.up_to_date.values():
        yield Outcome.settled(State.UP_TO_DATE, revision)
    computation = begun if begun and begun.is_of(plan) else Computation(workspace, rules, plan, progress)
    with closing(computation), ThreadPoolExecutor(WRITERS) as writers:
        for applicable, computed in computation:
            yield (
                computed if isinstance(computed, Outcome) else _conclude(workspace, applicable, plan, computed, writers)
            )


def _conclude(workspace: Workspace, rules: Rules, plan: Plan, computed: ComputedMonth, writers: Executor) -> Outcome:
    month, verdict = computed.month, computed.verdict
    if verdict.gaps:
        return Outcome(month, State.REFUSED, problems=verdict.gaps, failing_rows=verdict.failing_rows)
    if verdict.broken_identities:
        return Outcome(month, State.FAILED, problems=verdict.broken_identities, failing_rows=verdict.failing_rows)
    before = latest_revision(workspace, month)
    with workspace.storing():
        draft = _store(workspace, rules, plan, computed, writers)
        revision, is_new = publish(workspace, draft)
    summed_up = {
        model.name: headlines(model, computed.tables[model.name])
        for model in rules.results
        if model.name in draft.tables and draft.tables[model.name] == revision.tables.get(model.name)
    }
    notices = succession_notices(rules, before, revision, workspace.run_command(month)) if before and is_new else []
    outcome = Outcome.settled(State.PUBLISHED if is_new else State.UNCHANGED, revision)
    return replace(outcome, headlines=summed_up, notices=notices)


def _store(workspace: Workspace, rules: Rules, plan: Plan, computed: ComputedMonth, writers: Executor) -> Revision:
    """Writes the tables, which no reader sees until a revision names them."""
    month, tables = computed.month, computed.tables
    inputs = rules.inputs_of(tables)
    contents = {name: result_bytes(rows) for name, rows in tables.items()}
    hashes = {each: writers.submit(workspace.objects.put_bytes, each, PARQUET) for each in set(contents.values())}
    wait(hashes.values())  # so that none is still writing if one has failed
    return Revision(
        month=month,
        tables={name: StoredTable(hashes[contents[name]].result(), rows.num_rows) for name, rows in tables.items()},
        logic_sha256=rules.logic_sha256,
        rules_sha256=workspace.objects.put_bytes(rules.document, JSON),
        options=plan.options,
        load=plan.load.number,
        inputs=inputs_read(plan.load, inputs, month, plan.options),
        not_supplied=[name for name in inputs if not plan.load.supplies(name, month)],
        skipped=skipped_results(rules, plan.load, month),
        basis=basis(plan.load, month, rules.basis_of(tables), computed.selection_digests),
        versions=computed.versions,
        checks=computed.verdict.failing_rows,
        warnings=computed.verdict.warnings,
        figures={
            name: _figures(rows, columns)
            for name, rows in tables.items()
            if rows.num_rows and (columns := _figure_columns(rules.models[name]))
        },
        sources={
            name: sources
            for name, rows in tables.items()
            if "source" in rules.models[name].labels
            and (sources := sorted(set(rows["source"].unique().to_pylist()) - {"computed"}))
        },
        provisional=any(
            pc.any(rows["provisional"]).as_py() for rows in tables.values() if "provisional" in rows.column_names
        ),
        published_at=timestamp_now(),
    )


def _figure_columns(model: Model) -> list[str]:
    """What the manifest repeats, so that a month can be summed up and labelled without opening a table."""
    if model.name == MONTH_PARAMETERS:
        return [LAW_READ_UNTIL, REGIME_MAY_CHANGE]
    return [*model.values, *model.labels] if model.result and model.key == ["month"] else []


def _figures(rows: pa.Table, columns: list[str]) -> dict[str, Any]:
    (row,) = rows.select(columns).to_pylist()
    return {name: as_figure(value) for name, value in row.items()}
