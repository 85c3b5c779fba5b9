"""Gets a source's answers for the days that a series still lacks, from the archive or else from the service."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path

from python_assets.clock import today
from python_assets.fetch.answer_checks import Fault, days_of_variables
from python_assets.fetch.archive import Archive, Record
from python_assets.fetch.client import Client
from python_assets.fetch.queries import Query, charge_years_of, queries_for
from python_assets.fetch.settings import Series, Source
from python_assets.months import days_of, month_of
from python_assets.progress import Progress


@dataclass(eq=False)
class Portion:
    """One series' part of one answer."""

    name: str
    series: Series
    query: Query
    path: Path
    asked: set[date]  # the loader drops every other day
    days: set[date]  # the days that the answer holds; after loading, only those that were usable
    refusal: Sequence[str] = ()  # why it was not loaded
    has_unknown_layout: bool = False
    notes: list[str] = field(default_factory=list)


@dataclass
class SourceDownload:
    """What one source gave of one series."""

    source: Source
    portions: list[Portion] = field(default_factory=list)
    failed: list[tuple[Fault, set[date]]] = field(default_factory=list)

    @property
    def days(self) -> set[date]:
        return {day for portion in self.portions for day in portion.days}


@dataclass
class SeriesDownload:
    """What all the sources tried so far gave of one series."""

    name: str
    series: Series
    wanted: set[date]
    by_source: list[SourceDownload] = field(default_factory=list)

    @property
    def portions(self) -> list[Portion]:
        return [portion for taken in self.by_source for portion in taken.portions]

    @property
    def absent(self) -> set[date]:
        """The days that no source has given."""
        return self.wanted.difference(*(portion.days for portion in self.portions))

    @property
    def failed_days(self) -> set[date]:
        failed = [days for taken in self.by_source for _, days in taken.failed]
        refused = [portion.asked for portion in self.portions if portion.refusal]
        return set[date]().union(*failed, *refused)


@dataclass
class Downloader:
    client: Client
    archive: Archive
    months: Sequence[str]
    refresh: bool
    progress: Progress
    downloads: dict[str, SeriesDownload] = field(default_factory=dict)
    answered: dict[Path, Record] = field(default_factory=dict)  # in this run; several series share a dataset
    faults: dict[Path, Fault] = field(default_factory=dict)

    def download(self, name: str, series: Series, source: Source) -> SourceDownload:
        all_days = {day for month in self.months for day in days_of(month)}
        found = self.downloads.setdefault(
            name, SeriesDownload(name, series, {day for day in all_days if series.applies_in(month_of(day))})
        )
        wanted = {day for day in found.absent if source.applies_in(month_of(day))}
        if source.unfinished_days:
            wanted = {day for day in wanted if day < today() - timedelta(days=source.unfinished_days)}
        taken = SourceDownload(source)
        if source.needs in self.downloads and (lacking := wanted & self.downloads[source.needs].failed_days):
            taken.failed.append((Fault(f"not asked, as it cannot be used without {source.needs}"), lacking))
            wanted -= lacking
        # The first source's queries are cut from all the days, so that series which share a dataset share its
        # answers even if they begin in different months.
        for query in queries_for(source, wanted if found.by_source else all_days):
            if days := wanted if source.whole_history else query.days & wanted:
                self._add(taken, found, query, days)
        found.by_source.append(taken)
        return taken

    def _add(self, taken: SourceDownload, found: SeriesDownload, query: Query, days: set[date]) -> None:
        path, whole_history = self.archive.path(query), query.source.whole_history
        record = self.answered.get(path) or self.archive.find(query)
        is_fresh = record and not (self.refresh or self.archive.is_out_of_date(query, record))
        is_reusable = record and is_fresh and _is_complete(found, query, record, days)
        if not (is_reusable or path in self.answered or path in self.faults):
            record = self._ask(query) or record  # an earlier answer is better than none
        if path in self.faults:
            taken.failed.append((self.faults[path], days))
        if record and record.held and (held := days if whole_history else _held(found, query, record) & days):
            asked = charge_years_of(days) if whole_history else days
            taken.portions.append(Portion(found.name, found.series, query, path, asked, set(held)))

    def _ask(self, query: Query) -> Record | None:
        self.progress(f"Asking for {query.source.label}, {query.start}..{query.end}")
        path = self.archive.path(query)
        try:
            self.answered[path] = self.archive.keep(query, *self.client.get(query))
        except Fault as fault:
            self.faults[path] = fault
        return self.answered.get(path)


def _is_complete(found: SeriesDownload, query: Query, record: Record, days: set[date]) -> bool:
    """Whether asking again could add no day. Where gaps are normal, the answer need only reach the last day."""
    if query.source.whole_history:
        return True
    every, dated = found.series.every, days_of_variables(record.held, ())
    is_monthly = every == "month" and all(day.day == 1 for day in dated)
    return (every == "any" or days <= _held(found, query, record)) and (is_monthly or max(days) in dated)


def _held(found: SeriesDownload, query: Query, record: Record) -> set[date]:
    """The days that the answer gives of this series. Unless it is daily, any one day stands for its whole month."""
    days = days_of_variables(record.held, query.source.variables)
    if found.series.every == "day":
        return days
    return {day for month in {month_of(day) for day in days} for day in days_of(month)}
