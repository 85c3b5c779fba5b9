"""What became of every day asked for, and which failures the months can do without."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import date

from data_contracts import TABLES
from python_assets.fetch.answers import Unknown
from python_assets.fetch.download import Downloaded, Downloader, Taken
from python_assets.fetch.loading import Loader
from python_assets.fetch.needs import EVERY_TABLE, Need
from python_assets.fetch.pieces import describe_days
from python_assets.fetch.report import Absence, Failure, FetchReport, Obtained
from python_assets.sequences import grouped

STANDS_FOR = {"oef_daily": "oef_assignments"}  # if both are missing, a run names only the table as its gap


def account(
    downloader: Downloader,
    loader: Loader | None,
    needs: Sequence[Need],
    through: Mapping[str, date],
    named: Collection[str],
) -> FetchReport:
    """`named` are the series that the user asked for by name."""
    downloads, failures = downloader.downloads.values(), list[Failure]()
    refusals, warnings = list[str](), loader.warnings if loader else []
    for found in downloads:
        is_missed = found.name in named or _is_lacked(found, needs)
        counts = found.name in named or not found.series.extra
        failures += _failures(found, counts, counts and is_missed)
        for portion in (portion for taken in found.taken for portion in taken.portions):
            if counts and (is_missed or not (loader and portion in loader.strange)):
                refusals += portion.refusal
            elif portion.refusal:
                warnings.append(f"{found.name} was not loaded. {portion.refusal[0]}")
    paths = {portion.path for found in downloads for taken in found.taken for portion in taken.portions}
    return FetchReport(
        folder=str(downloader.archive.folder),
        answers_downloaded=len(downloader.answered),
        answers_reused=len(paths - set(downloader.answered)),
        obtained=[
            _obtained(found, taken, bool(loader)) for found in downloads for taken in found.taken if taken.portions
        ],
        not_published=[
            Absence(found.name, describe_days(days))
            for found in downloads
            if (days := found.absent - found.failed_days)
        ],
        often_absent=[found.name for found in downloads if found.series.extra or found.series.every == "any"],
        failures=failures,
        refusals=list(dict.fromkeys(refusals)),
        changed_tables=sorted(loader.changed_tables) if loader else [],
        warnings=list(dict.fromkeys(warnings)),
        still_needed=list(needs),
        in_progress={month: str(day) for month, day in through.items()},
    )


def _is_lacked(found: Downloaded, needs: Sequence[Need]) -> bool:
    """Whether a run names what the series fills. A variable of `published` is named within that table's gaps."""
    return any(
        need.table in (target, STANDS_FOR.get(target), EVERY_TABLE)
        or (target not in TABLES and target in re.findall(r"\w+", need.gap))
        for need in needs
        for target in found.series.targets(found.name) or (need.table,)
    )


def _obtained(found: Downloaded, taken: Taken, was_loaded: bool) -> Obtained:
    refused = [portion for portion in taken.portions if portion.refusal]
    state = "refused" if refused == taken.portions else "partly loaded" if refused else "loaded"
    notes = [found.series.kept_only or taken.source.caution, *(note for each in taken.portions for note in each.notes)]
    return Obtained(
        found.name,
        taken.source.label,
        describe_days(taken.days),
        [str(portion.path) for portion in taken.portions],
        state if was_loaded and not found.series.kept_only else "kept",
        "; ".join(filter(None, dict.fromkeys(notes))),
    )


def _failures(found: Downloaded, counts: bool, is_missed: bool) -> Iterator[Failure]:
    """A source that is down may hold backing or DDV, which no run would miss. An unknown one holds none."""
    for position, taken in enumerate(found.taken):
        later = {day for other in found.taken[position + 1 :] for day in other.days}
        for cause, failed in grouped(taken.failed, lambda failure: str(failure[0])).items():
            days = {day for _, own in failed for day in own}
            matters = is_missed if isinstance(failed[0][0], Unknown) else counts
            yield Failure(found.name, taken.source.label, describe_days(days), cause, days <= later, matters)
