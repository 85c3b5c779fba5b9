"""The answers of one source for the days that a series still lacks."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from pathlib import Path

from python_assets.clock import today
from python_assets.fetch.answers import Fault, days_of_variables
from python_assets.fetch.archive import Archive, Record
from python_assets.fetch.client import Client
from python_assets.fetch.pieces import Piece, charge_years_of, pieces_for
from python_assets.fetch.settings import Series, Source
from python_assets.months import days_of, month_of
from python_assets.progress import Progress


@dataclass(eq=False)
class Portion:
    """One series' part of one answer."""

    name: str
    series: Series
    piece: Piece
    path: Path
    asked: set[date]  # the loader drops every other day
    days: set[date]  # those that it holds; once it has been through the loader, those that were of use
    refusal: Sequence[str] = ()
    notes: list[str] = field(default_factory=list)


@dataclass
class Taken:
    """What one source gave of one series."""

    source: Source
    portions: list[Portion] = field(default_factory=list)
    failed: list[tuple[Fault, set[date]]] = field(default_factory=list)

    @property
    def days(self) -> set[date]:
        return {day for portion in self.portions for day in portion.days}


@dataclass
class Downloaded:
    name: str
    series: Series
    wanted: set[date]
    taken: list[Taken] = field(default_factory=list)

    @property
    def absent(self) -> set[date]:
        """The days that no source has given."""
        return self.wanted.difference(*(taken.days for taken in self.taken))

    @property
    def failed_days(self) -> set[date]:
        failed = [days for taken in self.taken for _, days in taken.failed]
        refused = [portion.asked for taken in self.taken for portion in taken.portions if portion.refusal]
        return set[date]().union(*failed, *refused)


@dataclass
class Downloader:
    client: Client
    archive: Archive
    months: Sequence[str]
    refresh: bool
    progress: Progress
    downloads: dict[str, Downloaded] = field(default_factory=dict)
    answered: dict[Path, Record] = field(default_factory=dict)  # in this run; several series share a dataset
    faults: dict[Path, Fault] = field(default_factory=dict)

    def take(self, name: str, series: Series, source: Source) -> Taken:
        all_days = {day for month in self.months for day in days_of(month)}
        found = self.downloads.setdefault(
            name, Downloaded(name, series, {day for day in all_days if series.applies_in(month_of(day))})
        )
        wanted = {day for day in found.absent if source.applies_in(month_of(day))}
        if source.unfinished_days:
            wanted = {day for day in wanted if day < today() - timedelta(days=source.unfinished_days)}
        taken = Taken(source)
        if source.needs in self.downloads and (lacking := wanted & self.downloads[source.needs].failed_days):
            taken.failed.append((Fault(f"not asked, as it cannot be used without {source.needs}"), lacking))
            wanted -= lacking
        # Series that share a dataset share its pieces, though they begin in different months.
        for piece in pieces_for(source, wanted if found.taken else all_days):
            if days := wanted if source.whole_history else piece.days & wanted:
                self._add(taken, found, piece, days)
        found.taken.append(taken)
        return taken

    def _add(self, taken: Taken, found: Downloaded, piece: Piece, days: set[date]) -> None:
        path, whole_history = self.archive.path(piece), piece.source.whole_history
        record = self.answered.get(path) or self.archive.find(piece)
        will_do = record and self._is_fresh(piece, record) and _is_full(found, piece, record, days)
        if not (will_do or path in self.answered or path in self.faults):
            record = self._ask(piece) or record  # an earlier answer is better than none
        if path in self.faults:
            taken.failed.append((self.faults[path], days))
        if record and record.held and (held := days if whole_history else _held(found, piece, record) & days):
            asked = charge_years_of(days) if whole_history else days
            taken.portions.append(Portion(found.name, found.series, piece, path, asked, set(held)))

    def _is_fresh(self, piece: Piece, record: Record) -> bool:
        return not (self.refresh or self.archive.is_out_of_date(piece, record))

    def _ask(self, piece: Piece) -> Record | None:
        self.progress(f"Asking for {piece.source.label}, {piece.start}..{piece.end}")
        path = self.archive.path(piece)
        try:
            self.answered[path] = self.archive.keep(piece, *self.client.get(piece))
        except Fault as fault:
            self.faults[path] = fault
        return self.answered.get(path)


def _is_full(found: Downloaded, piece: Piece, record: Record, days: set[date]) -> bool:
    """Whether asking again can add no day. Where gaps are normal, only an answer that reaches the last day shows it."""
    if piece.source.whole_history:
        return True
    every, dated = found.series.every, days_of_variables(record.held, ())
    is_monthly = every == "month" and all(day.day == 1 for day in dated)
    return (every == "any" or days <= _held(found, piece, record)) and (is_monthly or max(days) in dated)


def _held(found: Downloaded, piece: Piece, record: Record) -> set[date]:
    days = days_of_variables(record.held, piece.source.variables)
    if found.series.every == "day":
        return days
    return {day for month in {month_of(day) for day in days} for day in days_of(month)}
