"""Each series from its first source, and the days that it lacks from the next."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from python_assets.fetch.answers import Fault, days_of_variables
from python_assets.fetch.archive import Archive, Record
from python_assets.fetch.client import Client
from python_assets.fetch.pieces import Piece, pieces_for
from python_assets.fetch.settings import Series, Source
from python_assets.months import days_of, month_of
from python_assets.progress import Progress


@dataclass
class Taken:
    """What one source gave of one series."""

    source: Source
    days: set[date] = field(default_factory=set)
    paths: list[Path] = field(default_factory=list)
    failed: dict[str, set[date]] = field(default_factory=dict)  # by cause


@dataclass(frozen=True)
class Downloaded:
    taken: list[Taken]
    absent: set[date]  # days that no source gave


@dataclass
class Downloader:
    client: Client
    archive: Archive
    months: Sequence[str]
    refresh: bool
    progress: Progress
    answered: dict[Path, Record] = field(default_factory=dict)  # in this run; several series share a dataset
    faults: dict[Path, str] = field(default_factory=dict)

    def download(self, series: Series) -> Downloaded:
        all_days = {day for month in self.months for day in days_of(month)}
        absent = {day for day in all_days if series.applies_in(month_of(day))}
        taken: list[Taken] = []
        for source in series.sources:
            wanted = {day for day in absent if source.applies_in(month_of(day))}
            # Series that share a dataset share its pieces, though they begin in different months.
            pieces = [piece for piece in pieces_for(source, wanted if taken else all_days) if piece.days & wanted]
            taken.append(self._take(series, source, pieces, wanted))
            absent -= taken[-1].days
        return Downloaded(taken, absent)

    def _take(self, series: Series, source: Source, pieces: list[Piece], wanted: set[date]) -> Taken:
        taken = Taken(source)
        for piece in pieces:
            path, days = self.archive.path(piece), piece.days & wanted
            record = self.answered.get(path) or self.archive.find(piece)
            was_asked = path in self.answered or path in self.faults
            if not (
                was_asked or (record and self._is_fresh(piece, record) and days <= _covered(series, piece, record))
            ):
                record = self._ask(piece) or record  # an earlier answer is better than none
            if path in self.faults:
                taken.failed.setdefault(self.faults[path], set()).update(days)
            if record and (covered := _covered(series, piece, record) & days):
                taken.days |= covered
                taken.paths.append(path)
        return taken

    def _is_fresh(self, piece: Piece, record: Record) -> bool:
        return not (self.refresh or self.archive.is_out_of_date(piece, record))

    def _ask(self, piece: Piece) -> Record | None:
        self.progress(f"Asking for {piece.source.label}, {piece.start}..{piece.end}")
        path = self.archive.path(piece)
        try:
            self.answered[path] = self.archive.keep(piece, *self.client.get(piece))
        except Fault as fault:
            self.faults[path] = str(fault)
        return self.answered.get(path)


def _covered(series: Series, piece: Piece, record: Record) -> set[date]:
    days = days_of_variables(record.held, piece.source.variables)
    if series.every == "day":
        return days
    return {day for month in {month_of(day) for day in days} for day in days_of(month)}
