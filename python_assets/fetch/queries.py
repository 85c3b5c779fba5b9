"""Cuts the days wanted into queries that keep to a source's limit on the range of dates."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from typing import Any

from python_assets.clock import today
from python_assets.fetch.settings import Addresses, Metric, Source
from python_assets.months import (
    charge_year,
    day_runs,
    days_between,
    days_of,
    describe_months,
    month_of,
    month_range,
)
from python_assets.sequences import span_of

ONE_DAY = timedelta(days=1)
HISTORY_START = date(2006, 1, 1)  # the charge began that December
YEARS_AHEAD = 5  # SIMEM dates some assignments years after their auction
FILE_NAME = re.compile(r"\w+(_[0-9]{4}-[0-9]{2}-[0-9]{2}){2}\.json")  # of a kept answer


@dataclass(frozen=True)
class Query:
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
            params = {"datasetId": source.name, "startDate": start, "endDate": end}
            return {"method": "GET", "url": addresses.simem, "params": params}
        dates = {"StartDate": start, "EndDate": end} if source.is_dated else {}
        body = {"MetricId": source.metric, "Entity": source.entity, **dates}
        return {"method": "POST", "url": f"{addresses.api_xm}/{source.endpoint}", "json": body}


def queries_for(source: Source, days: Iterable[date]) -> list[Query]:
    """A query extends into another month only if all of it fits, so a 31-day limit means calendar months."""
    if source.whole_history:
        days = days_between(HISTORY_START, date(today().year + YEARS_AHEAD, 12, 31))
    elif source.by_charge_year:
        days = charge_years_of(days)
    if not source.is_dated:
        days = sorted(days)
        return [Query(source, days[0], days[-1])] if days else []

    queries: list[Query] = []
    for run in day_runs(days):
        for _, grouped in groupby(run, month_of):
            stretch = list(grouped)
            last = queries[-1] if queries and queries[-1].end + ONE_DAY == stretch[0] else None
            if last and source.max_days > 31 and (stretch[-1] - last.start).days < source.max_days:
                queries[-1] = Query(source, last.start, stretch[-1])
                continue
            for offset in range(0, len(stretch), source.max_days):
                part = stretch[offset : offset + source.max_days]
                queries.append(Query(source, part[0], part[-1]))
    return queries


def charge_years_of(days: Iterable[date]) -> set[date]:
    months = {month for asked in set(map(month_of, days)) for month in charge_year(asked)}
    return {day for month in months for day in days_of(month)}


def describe_days(days: Iterable[date]) -> str:
    """The shortest spelling: 2024-01..2024-03, 2024-04-07..2024-04-09."""
    spans = []
    for run in day_runs(days):
        start, end = run[0], run[-1]
        if start.day == 1 and (end + ONE_DAY).day == 1:
            spans.append(describe_months(month_range(month_of(start), month_of(end))))
        else:
            spans.append(span_of(run, ".."))
    return ", ".join(spans)
