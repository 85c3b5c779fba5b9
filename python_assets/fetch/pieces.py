"""Requests that keep to a service's range limit."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from typing import Any

from python_assets.fetch.settings import Addresses, Metric, Source
from python_assets.months import describe_months, first_day, last_day, month_of, month_range

ONE_DAY = timedelta(days=1)
DECEMBER = 12


@dataclass(frozen=True)
class Piece:
    source: Source
    start: date
    end: date  # inclusive

    @property
    def file_name(self) -> str:
        return f"{self.source.name}_{self.start}_{self.end}.json"

    @property
    def days(self) -> set[date]:
        return set(days_between(self.start, self.end))

    def request(self, addresses: Addresses) -> dict[str, Any]:
        """As keywords of `requests.request`."""
        source, start, end = self.source, str(self.start), str(self.end)
        if not isinstance(source, Metric):
            query = {"datasetId": source.name, "startDate": start, "endDate": end}
            return {"method": "GET", "url": addresses.simem, "params": query}
        dates = {"StartDate": start, "EndDate": end} if source.is_dated else {}
        body = {"MetricId": source.metric, "Entity": source.entity, **dates}
        return {"method": "POST", "url": f"{addresses.api_xm}/{source.endpoint}", "json": body}


def days_between(start: date, end: date) -> list[date]:
    return [start + ONE_DAY * offset for offset in range((end - start).days + 1)]


def days_of(month: str) -> list[date]:
    return days_between(first_day(month), last_day(month))


def pieces_for(source: Source, days: Iterable[date]) -> list[Piece]:
    """A request takes in a further month only if all of it fits, so a limit of 31 days means calendar months."""
    if source.by_charge_year:
        years = {day.year - (day.month < DECEMBER) for day in days}
        days = [day for year in years for day in days_between(date(year, 12, 1), date(year + 1, 11, 30))]
    if not source.is_dated:
        days = sorted(days)
        return [Piece(source, days[0], days[-1])] if days else []

    pieces: list[Piece] = []
    for run in _runs(days):
        for _, grouped in groupby(run, month_of):
            stretch = list(grouped)
            last = pieces[-1] if pieces and pieces[-1].end + ONE_DAY == stretch[0] else None
            if last and source.max_days > 31 and (stretch[-1] - last.start).days < source.max_days:
                pieces[-1] = Piece(source, last.start, stretch[-1])
                continue
            for offset in range(0, len(stretch), source.max_days):
                part = stretch[offset : offset + source.max_days]
                pieces.append(Piece(source, part[0], part[-1]))
    return pieces


def describe_days(days: Iterable[date]) -> str:
    """The shortest spelling: 2024-01..2024-03, 2024-04-07..2024-04-09."""
    spans = []
    for run in _runs(days):
        start, end = run[0], run[-1]
        if start.day == 1 and (end + ONE_DAY).day == 1:
            spans.append(describe_months(month_range(month_of(start), month_of(end))))
        else:
            spans.append(str(start) if start == end else f"{start}..{end}")
    return ", ".join(spans)


def _runs(days: Iterable[date]) -> list[list[date]]:
    numbered = enumerate(sorted(set(days)))
    return [[day for _, day in run] for _, run in groupby(numbered, lambda pair: pair[1].toordinal() - pair[0])]
