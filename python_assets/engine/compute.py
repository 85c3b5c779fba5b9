"""One pass over a batch of months, in a scratch database. Nothing is stored."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

import pyarrow as pa

from python_assets.duck import identifier
from python_assets.engine.checks import Verdict, check_months
from python_assets.engine.gaps import describe_gaps
from python_assets.engine.sources import Pieces, beyond_the_cap, open_database, versions_used
from python_assets.engine.staleness import selection_digests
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


def compute_months(
    workspace: Workspace,
    rules: Rules,
    models: Sequence[str],
    months: Sequence[str],
    pieces: Pieces,
    options: RunOptions,
    progress: Progress = no_progress,
    threads: int | None = None,
) -> list[ComputedMonth]:
    with open_database(workspace, rules, months, pieces, options) as database:
        if threads:
            database.connection.execute(f"set threads = {threads:d}")
        for name in models:
            progress(f"building {name}")
            database.build(rules.models[name])
        progress("checking")
        verdicts = check_months(database, rules, models, months)
        if options.up_to_version:
            left_out = grouped(beyond_the_cap(workspace, database, pieces, options.up_to_version), itemgetter("month"))
            for month, verdict in verdicts.items():
                # Where the month is refused, this may be why.
                (verdict.gaps or verdict.warnings).extend(describe_gaps(left_out.get(month, ())))
        digests = selection_digests(
            database, [name for name in rules.selections if name in models and rules.models[name].kept]
        )
        versions = versions_used(database, pieces)
        tables = {name: _by_month(database, rules.models[name], months) for name in models if rules.models[name].kept}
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


def _by_month(database: RuleDatabase, model: Model, months: Sequence[str]) -> dict[str, pa.Table]:
    columns = ", ".join(identifier(column.name) for column in model.columns)
    order = ", ".join(map(identifier, dict.fromkeys(["month", *model.key])))
    rows = database.arrow(f"select {columns} from {identifier(model.name)} order by {order}")
    rows = rows.combine_chunks()  # once, rather than for each month that is stored
    slices, start = dict.fromkeys(months, rows.slice(0, 0)), 0
    for group in rows["month"].value_counts().to_pylist():  # in order of first appearance
        slices[group["values"]] = rows.slice(start, group["counts"])
        start += group["counts"]
    return slices
