"""Carries out a plan. Each month is published or refused on its own."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from data_contracts import TABLES
from python_assets.clock import timestamp_now
from python_assets.engine.compute import ComputedMonth, Progress, compute_months
from python_assets.engine.outcome import Outcome, State
from python_assets.engine.plan import Plan
from python_assets.engine.skipping import skipped_results
from python_assets.engine.sources import pieces_of
from python_assets.engine.staleness import basis
from python_assets.errors import WorkspaceError
from python_assets.months import describe_months
from python_assets.rules import Model, Rules
from python_assets.workspace import Workspace
from python_assets.workspace.objects import JSON
from python_assets.workspace.revisions import Revision, StoredTable, publish

MONTHS_PER_PASS = 12  # bounds memory, and the work lost when a backfill is interrupted


def settle(workspace: Workspace, rules: Rules, plan: Plan, progress: Progress = lambda _: None) -> Iterator[Outcome]:
    for revision in plan.up_to_date.values():
        yield Outcome.settled(State.UP_TO_DATE, revision)

    months_by_build = defaultdict(list)
    for month, build in plan.to_build.items():
        months_by_build[build].append(month)
    for build, months in months_by_build.items():
        applicable = rules.without(build.skipped)
        for start in range(0, len(months), MONTHS_PER_PASS):
            batch = months[start : start + MONTHS_PER_PASS]
            yield from _settle_batch(workspace, applicable, plan, build.models, batch, progress)


def _settle_batch(
    workspace: Workspace, rules: Rules, plan: Plan, models: Sequence[str], months: Sequence[str], progress: Progress
) -> Iterator[Outcome]:
    label = describe_months(months)
    pieces = pieces_of(plan.load, rules.inputs_of(models), months)
    try:
        computed = compute_months(
            workspace, rules, models, months, pieces, plan.options, lambda step: progress(f"{label}: {step}")
        )
    except (WorkspaceError, duckdb.DataError) as error:
        if len(months) == 1:
            yield Outcome(months[0], State.REFUSED, problems=[_describe_failure(error)])
        else:  # find the month at fault, so that it does not hold back the others
            for month in months:
                yield from _settle_batch(workspace, rules, plan, models, [month], progress)
        return

    for month_computed in computed:
        month, verdict = month_computed.month, month_computed.verdict
        if verdict.gaps:
            yield Outcome(month, State.REFUSED, problems=verdict.gaps, failing_rows=verdict.failing_rows)
        elif verdict.broken_identities:
            yield Outcome(month, State.FAILED, problems=verdict.broken_identities, failing_rows=verdict.failing_rows)
        else:
            progress(f"{month}: publishing")
            revision, is_new = publish(workspace, _store(workspace, rules, plan, month_computed))
            yield Outcome.settled(State.PUBLISHED if is_new else State.UNCHANGED, revision)


def _describe_failure(error: Exception) -> str:
    if isinstance(error, WorkspaceError):
        return str(error)
    return f"A figure is too large to hold ({str(error).splitlines()[0]}). Check the units of the month's inputs."


def _store(workspace: Workspace, rules: Rules, plan: Plan, computed: ComputedMonth) -> Revision:
    """Writes the tables, which no reader sees until a revision names them."""
    month, tables = computed.month, computed.tables
    pieces = {name: plan.load.piece(TABLES[name], month) for name in rules.inputs_of(tables)}
    return Revision(
        month=month,
        tables={name: StoredTable(workspace.objects.put_rows(rows), rows.num_rows) for name, rows in tables.items()},
        logic_sha256=rules.logic_sha256,
        rules_sha256=workspace.objects.put_bytes(rules.document, JSON),
        options=plan.options,
        load=plan.load.number,
        inputs={name: piece for name, piece in pieces.items() if piece},
        not_supplied=[name for name in pieces if not plan.load.supplies(name, month)],
        skipped=skipped_results(rules, plan.load, month),
        basis=basis(plan.load, month, rules.basis_of(tables), computed.selection_digests),
        versions=computed.versions,
        checks=computed.verdict.failing_rows,
        warnings=computed.verdict.warnings,
        figures={
            name: _figures(rules.models[name], rows)
            for name, rows in tables.items()
            if rules.models[name].result and rules.models[name].key == ["month"] and rows.num_rows
        },
        provisional=any(
            pc.any(rows["provisional"]).as_py() for rows in tables.values() if "provisional" in rows.column_names
        ),
        published_at=timestamp_now(),
    )


def _figures(model: Model, rows: pa.Table) -> dict[str, Any]:
    (row,) = rows.select([*model.values, *model.labels]).to_pylist()
    return {name: float(value) if isinstance(value, Decimal) else value for name, value in row.items()}
