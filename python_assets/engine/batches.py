"""Dividing a plan's months into batches, each of which is computed in one pass."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil

from python_assets.engine.plan import Plan
from python_assets.rules import Rules
from python_assets.sequences import grouped
from python_assets.workspace.inputs import Load
from python_assets.workspace.revisions import RunOptions

# Each pass plans every query again, so fewer are faster. These bound memory, and the work lost to an interruption.
MONTHS_PER_PASS = 20
ROWS_PER_PASS = 10_000_000


@dataclass(frozen=True)
class Batch:
    rules: Rules  # without those that these months skip
    models: Sequence[str]
    months: Sequence[str]
    load: Load
    options: RunOptions


def batches_of(rules: Rules, plan: Plan) -> list[Batch]:
    batches = []
    for build, months in grouped(plan.to_build, plan.to_build.__getitem__).items():
        applicable = rules.without(build.skipped)
        stored = [plan.load.pieces.get(table, {}) for table in applicable.inputs_of(build.models)]
        most_rows = max(sum(pieces[month].rows for pieces in stored if month in pieces) for month in months)
        most_months = max(1, min(MONTHS_PER_PASS, ROWS_PER_PASS // max(1, most_rows)))
        size = ceil(len(months) / ceil(len(months) / most_months))  # 24 months are 12 and 12, not 20 and 4
        for start in range(0, len(months), size):
            batches.append(Batch(applicable, build.models, months[start : start + size], plan.load, plan.options))
    return batches
