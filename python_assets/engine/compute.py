"""One pass over a batch of months, in a scratch database. Nothing is stored."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import itemgetter

import duckdb
import pyarrow as pa

from python_assets.duck import identifier
from python_assets.engine.batches import Batch
from python_assets.engine.checks import Verdict, check_months
from python_assets.engine.gaps import describe_gaps
from python_assets.engine.input_queries import Pieces, beyond_the_cap, open_database, pieces_of, versions_used
from python_assets.engine.staleness import selection_digests
from python_assets.errors import WorkspaceError
from python_assets.progress import Progress, no_progress
from python_assets.rules import Model, Rules
from python_assets.rules.database import RuleDatabase
from python_assets.sequences import grouped
from python_assets.workspace import Workspace
from python_assets.workspace.revisions import RunOptions


@dataclass(frozen=True)
class ComputedMonth:
    month: str
    verdict: Verdict
    tables: dict[str, pa.Table]  # sorted by key
    selection_digests: dict[str, str]
    versions: dict[str, list[str]]


def compute_batch(
    workspace: Workspace, batch: Batch, progress: Progress = no_progress, cores: int | None = None
) -> list[ComputedMonth]:
    """A month that cannot be computed comes with no tables, and with the cause as its one gap."""
    rules, models, months, options = batch.rules, batch.models, batch.months, batch.options
    pieces = pieces_of(batch.load, rules.inputs_of(models), months, options)
    try:
        return compute_months(workspace, rules, models, months, pieces, options, progress, cores)
    except (WorkspaceError, duckdb.DataError) as error:
        if len(months) == 1:
            return [ComputedMonth(months[0], Verdict(gaps=[_describe_failure(error)]), {}, {}, {})]
    # One at a time, so that the month at fault does not hold back the others.
    return [compute_batch(workspace, replace(batch, months=[month]), progress, cores)[0] for month in months]


def _describe_failure(error: Exception) -> str:
    if isinstance(error, WorkspaceError):
        return str(error)
    return f"A figure is too large to hold ({str(error).splitlines()[0]}). Check the units of the month's inputs."


def compute_months(
    workspace: Workspace,
    rules: Rules,
    models: Sequence[str],
    months: Sequence[str],
    pieces: Pieces,
    options: RunOptions,
    progress: Progress = no_progress,
    cores: int | None = None,
) -> list[ComputedMonth]:
    with open_database(workspace, rules, months, pieces, options, cores) as database:
        for name in models:
            progress(f"building {name}")
            database.build(rules.models[name])
        progress("checking")
        kept = {name: _sorted_rows(database, rules.models[name]) for name in models if rules.models[name].kept}
        verdicts = check_months(database, rules, models, months, kept)
        if options.up_to_version:
            left_out = grouped(beyond_the_cap(workspace, database, pieces, options.up_to_version), itemgetter("month"))
            for month, verdict in verdicts.items():
                # If the month is refused for missing rows, the cap may be the cause. Otherwise it is only a warning.
                (verdict.gaps or verdict.warnings).extend(describe_gaps(left_out.get(month, ())))
        digests = selection_digests(database, [name for name in rules.selections if name in kept])
        versions = versions_used(database, pieces)
    tables = {name: _by_month(rows, months) for name, rows in kept.items()}
    return [
        ComputedMonth(
            month,
            verdicts[month],
            {name: by_month[month] for name, by_month in tables.items()},
            digests[month],
            versions.get(month, {}),
        )
        for month in months
    ]


def _sorted_rows(database: RuleDatabase, model: Model) -> pa.Table:
    columns = ", ".join(identifier(column.name) for column in model.columns)
    order = ", ".join(map(identifier, dict.fromkeys(["month", *model.key])))
    rows = database.arrow(f"select {columns} from {identifier(model.name)} order by {order}")
    return rows.combine_chunks()  # once, rather than for each month that is stored


def _by_month(rows: pa.Table, months: Sequence[str]) -> dict[str, pa.Table]:
    slices, start = dict.fromkeys(months, rows.slice(0, 0)), 0
    for group in rows["month"].value_counts().to_pylist():  # in order of first appearance
        slices[group["values"]] = rows.slice(start, group["counts"])
        start += group["counts"]
    return slices
