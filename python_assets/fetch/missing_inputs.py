"""Finds what the fetched months still lack, by computing them and reading the gap checks. Nothing is published."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial

from python_assets.clock import today
from python_assets.engine.batches import batches_of
from python_assets.engine.compute import compute_batch
from python_assets.engine.in_progress import last_day_held
from python_assets.engine.plan import Request, plan_run
from python_assets.engine.workers import SIDE_BY_SIDE
from python_assets.months import describe_months, last_day
from python_assets.progress import Progress
from python_assets.rules import load_rules
from python_assets.sequences import grouped
from python_assets.workspace import Workspace
from python_assets.workspace.inputs import latest_load
from python_assets.workspace.revisions import RunOptions

EVERY_TABLE = "inputs"
TEMPLATE = "type it into the workbook that `cxc template` writes"
ADVICE = {
    "oef_assignments": f"fetch again once XM has published oef_daily, or {TEMPLATE}",
    "target_demand": TEMPLATE,
    "exchange_rates": "load the TRM file of datos.gov.co",
    "indices": "load FRED's series WPSFD41312 for us_ppi, or the ASIC file PME140 for COM and OCV",
    "heat_rates": "load the ASIC file PME140",
    "fuel_declarations": TEMPLATE,
}
OTHER_ADVICE = "fetch again later, or load XM's file"


@dataclass(frozen=True)
class Need:
    table: str
    months: str
    gap: str  # in the words of `cxc run`
    advice: str
    # These two stay only because scripts may read them. Everything listed is needed, and `gap` names its series.
    needed: str = "always"
    series: list[str] = field(default_factory=list)


def months_in_progress(
    workspace: Workspace, months: Sequence[str], unpriced: Collection[date], recent_days: int
) -> dict[str, date]:
    """Each month whose inputs end early, with its last day so far. It must be recent, or lack its last day's price."""
    open_months = [
        month for month in months if (today() - last_day(month)).days < recent_days or last_day(month) in unpriced
    ]
    return {month: day for month in open_months if (day := last_day_held(workspace, month)) and day < last_day(month)}


def still_needed(
    workspace: Workspace, months: Sequence[str], through: Mapping[str, date], progress: Progress
) -> list[Need]:
    """`through` has the last day so far of each month in progress."""
    if not latest_load(workspace).pieces:
        return [Need(EVERY_TABLE, describe_months(months), "nothing is loaded", OTHER_ADVICE)]
    requests = [Request([month for month in months if month not in through])]
    requests += [Request([month], options=RunOptions(through=str(day))) for month, day in through.items()]
    gaps = [gap for request in requests if request.months for gap in _gaps(workspace, request, progress)]
    needs = []
    for sentence, found in grouped(gaps, lambda gap: gap[1]).items():
        table, _, gap = sentence.removesuffix(".").partition(": ")
        needs.append(Need(table, describe_months(month for month, _ in found), gap, ADVICE.get(table, OTHER_ADVICE)))
    return needs


def _gaps(workspace: Workspace, request: Request, progress: Progress) -> Iterator[tuple[str, str]]:
    rules, workspace = load_rules(), replace(workspace, preliminary=bool(request.options.through))
    batches = batches_of(rules, plan_run(workspace, rules, request))
    # In the main thread, DuckDB would turn Ctrl+C into an error of its own.
    with ThreadPoolExecutor(SIDE_BY_SIDE) as threads:
        for months in threads.map(partial(compute_batch, workspace, progress=progress), batches):
            yield from ((month.month, gap) for month in months for gap in month.verdict.gaps)
