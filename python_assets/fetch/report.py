"""What became of every day asked for, and which failures matter. Days are written as `describe_days` writes them."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from data_contracts import TABLES
from python_assets.fetch.answer_checks import UnknownSource
from python_assets.fetch.download import Downloader, SeriesDownload, SourceDownload
from python_assets.fetch.loading import Loader
from python_assets.fetch.missing_inputs import EVERY_TABLE, Need
from python_assets.fetch.queries import describe_days
from python_assets.sequences import grouped

STANDS_FOR = {"oef_daily": "oef_assignments"}  # if both are missing, a run names only the table as its gap


@dataclass(frozen=True)
class Obtained:
    series: str
    source: str
    days: str
    files: list[str]
    state: str  # loaded, partly loaded, refused or kept
    note: str


@dataclass(frozen=True)
class Failure:
    series: str
    source: str
    days: str
    cause: str
    made_good: bool  # the next source gave all of these days
    matters: bool  # it may change the months' results, or stop their run


@dataclass(frozen=True)
class Absence:
    series: str
    days: str


@dataclass(frozen=True)
class FetchReport:
    folder: str
    answers_downloaded: int
    answers_reused: int
    obtained: list[Obtained]
    not_published: list[Absence]  # every source answered, and left these days out
    often_absent: list[str]  # the series that many months have none of, or settle the same without
    failures: list[Failure]
    refusals: list[str]  # why the loader refused answers, which are kept all the same
    changed_tables: list[str]
    warnings: list[str]
    still_needed: list[Need]
    in_progress: dict[str, str]  # by month: the last day so far, up to which `still_needed` is judged

    @property
    def is_complete(self) -> bool:
        return not (self.refusals or any(failure.matters for failure in self.failures))


def build_report(
    downloader: Downloader,
    loader: Loader,
    needs: Sequence[Need],
    through: Mapping[str, date],
    named: Collection[str],
    was_loaded: bool,
) -> FetchReport:
    """`named` are the series that the user asked for by name. A problem with any other extra series is a warning."""
    downloads = downloader.downloads.values()
    obtained, failures, refusals, warnings = list[Obtained](), list[Failure](), list[str](), loader.warnings
    for found in downloads:
        matters = found.name in named or not found.series.extra
        is_needed = found.name in named or (matters and _fills_a_gap(found, needs))
        obtained += [_obtained(found, taken, was_loaded) for taken in found.by_source if taken.portions]
        failures += _failures(found, matters, is_needed)
        for portion in found.portions:
            if is_needed if portion.has_unknown_layout else matters:
                refusals += portion.refusal
            elif portion.refusal:
                warnings.append(f"{found.name} was not loaded. {portion.refusal[0]}")
    paths = {portion.path for found in downloads for portion in found.portions}
    return FetchReport(
        folder=str(downloader.archive.folder),
        answers_downloaded=len(downloader.answered),
        answers_reused=len(paths - set(downloader.answered)),
        obtained=obtained,
        not_published=[
            Absence(found.name, describe_days(days))
            for found in downloads
            if (days := found.absent - found.failed_days)
        ],
        often_absent=[found.name for found in downloads if found.series.extra or found.series.every == "any"],
        failures=failures,
        refusals=list(dict.fromkeys(refusals)),
        changed_tables=sorted(loader.changed_tables),
        warnings=list(dict.fromkeys(warnings)),
        still_needed=list(needs),
        in_progress={month: str(day) for month, day in through.items()},
    )


def _fills_a_gap(found: SeriesDownload, needs: Sequence[Need]) -> bool:
    """Whether a run lacks what the series fills. A variable of `published` is looked for in the gap's text."""
    return any(
        need.table in (target, STANDS_FOR.get(target), EVERY_TABLE)
        or (target not in TABLES and target in re.findall(r"\w+", need.gap))
        for need in needs
        for target in found.series.targets(found.name) or (need.table,)
    )


def _obtained(found: SeriesDownload, taken: SourceDownload, was_loaded: bool) -> Obtained:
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


def _failures(found: SeriesDownload, matters: bool, is_needed: bool) -> Iterator[Failure]:
    """A source that is down may hold optional inputs, such as backing or DDV, whose lack no gap check would show.

    One that the service does not know holds nothing, so its failure matters only if the series is needed.
    """
    for position, taken in enumerate(found.by_source):
        later = {day for other in found.by_source[position + 1 :] for day in other.days}
        for cause, failed in grouped(taken.failed, lambda failure: str(failure[0])).items():
            days = {day for _, own in failed for day in own}
            counts = is_needed if isinstance(failed[0][0], UnknownSource) else matters
            yield Failure(found.name, taken.source.label, describe_days(days), cause, days <= later, counts)
